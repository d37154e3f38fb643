package dev.terrella.sphere.build;

import static dev.terrella.sphere.Samples.ORIENTED;
import static dev.terrella.sphere.Samples.figure;
import static net.jqwik.api.ShrinkingMode.OFF;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.sphere.Samples;
import dev.terrella.sphere.figure.Figure;
import dev.terrella.sphere.measure.Globe;
import dev.terrella.sphere.measure.Sizes;
import dev.terrella.sphere.shape.Location;
import dev.terrella.sphere.shape.Rules;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

@PropertyDefaults(shrinking = OFF, tries = 300)
class RingSideTest {
  @Property(seed = "21")
  void anOrientedShellHasItsInsideOnItsLeft(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Coordinate centre = Samples.place(random);
    double metres =
        random.nextBoolean() ? Samples.scale(random, 1e-3, 1e7) : random.nextDouble(7e6, 1.9e7);
    Geometry around = Samples.polygon(Samples.ring(random, centre, metres));
    Figure left = figure(around, ORIENTED);
    Figure right = figure(around.reverse(), ORIENTED);
    assertEquals(Location.INTERIOR, left.locate(Samples.vertex(centre)), around::toText);
    assertEquals(Location.EXTERIOR, right.locate(Samples.vertex(centre)), around::toText);
    assertEquals("FF2F1F2FF", Samples.matrix(left, right));
  }

  /** Every other longitude is spelled a turn away, so that the ring jumps on the flat map. */
  @Property(seed = "22")
  void theInsideOfAnyRingIsItsSmallerSideEvenIfItCrossesItself(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Coordinate[] ring = new Coordinate[3 + random.nextInt(7)];
    for (int i = 0; i < ring.length; i++) {
      double lon = i == 0 ? -300 : i == 1 ? 30 : random.nextDouble(-180, 180);
      ring[i] = new Coordinate(lon, random.nextDouble(-80, 80));
    }
    Geometry polygon = Samples.polygon(ring);
    double share =
        Sizes.squareMetres(Globe.SPHERE, figure(polygon, Rules.DEFAULT).shape())
            / Samples.ROUND.EllipsoidArea();
    assertEquals(0.25, share, 0.251, polygon::toText);
  }
}
