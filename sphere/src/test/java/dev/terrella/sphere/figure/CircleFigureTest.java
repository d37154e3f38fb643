package dev.terrella.sphere.figure;

import static dev.terrella.sphere.Samples.matrix;
import static dev.terrella.sphere.Samples.through;
import static net.jqwik.api.ShrinkingMode.OFF;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.sphere.DenseSearch;
import dev.terrella.sphere.Samples;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.measure.Globe;
import dev.terrella.sphere.shape.Location;
import dev.terrella.sphere.shape.Rules;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class CircleFigureTest {
  @Property(seed = "61", tries = 25, shrinking = OFF)
  void aCircleIsExactAgainstPointsAndItsShapeIsRightToACentimetre(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Globe globe = random.nextBoolean() ? Globe.WGS84 : Globe.SPHERE;
    Coordinate centre = Samples.place(random);
    double radius =
        switch (random.nextInt(6)) {
          case 0 -> random.nextDouble(5e6, 2e7);
          case 1 -> random.nextDouble(1.996e7, 2.0003e7);
          default -> Samples.scale(random, 0.1, 1e6);
        };
    Figure circle = new CircleFigure(Samples.vertex(centre), radius, globe);
    for (int i = 0; i < 60; i++) {
      double off = (random.nextBoolean() ? 1 : -1) * Samples.scale(random, 1e-5, 1e3);
      Coordinate at =
          Samples.travel(DenseSearch.surface(globe), centre, random.nextDouble(360), radius + off);
      double beyond = DenseSearch.metres(globe, centre, at) - radius;
      Location expected = beyond < 0 ? Location.INTERIOR : Location.EXTERIOR;
      String place = beyond + " m beyond " + circle;
      if (Math.abs(beyond) > 1e-4) {
        assertEquals(expected, circle.locate(Samples.vertex(at)), place);
        Figure twice =
            Samples.figure(
                Samples.FACTORY.createMultiPointFromCoords(new Coordinate[] {at, centre}),
                Rules.DEFAULT);
        assertEquals(beyond < 0 ? "0FFFFF212" : "0F0FFF212", matrix(twice, circle), place);
      }
      if (Math.abs(beyond) > 0.01) {
        assertEquals(expected, circle.shape().locate(Samples.vertex(at)), place);
      }
      assertEquals(Math.max(0, beyond), Figures.metres(globe, circle, through(at)), 1e-3, place);
    }
  }

  @Test
  void aCircleThatReachesTheAntipodeIsTheWholeGlobe() {
    Figure world = Samples.figure("BOX(-180 -90,180 90)", Rules.DEFAULT);
    Figure circle =
        new CircleFigure(
            new Vertex(3, 4), Math.PI * Samples.ROUND.EquatorialRadius(), Globe.SPHERE);
    assertEquals("2FFFFFFFF", matrix(circle, world));
    assertEquals("0FFFFF2FF", matrix(through(new Coordinate(-177, -4)), circle));
  }

  @Test
  void circlesAreApartByTheirCentresLessTheirRadii() {
    Figure one = new CircleFigure(new Vertex(179, 0), 1000, Globe.WGS84);
    Figure other = new CircleFigure(new Vertex(-179, 0), 500, Globe.WGS84);
    assertEquals(
        Math.toRadians(2) * 6_378_137 - 1500, Figures.metres(Globe.WGS84, one, other), 1e-3);
    assertEquals("FF2FF1212", matrix(one, other));
  }
}
