package dev.terrella.sphere.exact;

import static net.jqwik.api.ShrinkingMode.OFF;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.sphere.DenseSearch;
import dev.terrella.sphere.Samples;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

/** Orientation against Commons Math's decimal arithmetic, where doubles cannot tell. */
@PropertyDefaults(shrinking = OFF, tries = 60)
class OrientationTest {
  private static final DfpField FIELD = new DfpField(120);
  private static final Dfp ZERO_BELOW = FIELD.newDfp("1e-105");

  @Property(seed = "1")
  void aPointWithinRoundingOfAnEdgeIsOnItsTrueSide(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Coordinate a = Samples.place(random);
    Coordinate b = Samples.placeFrom(random, a);
    Coordinate c = DenseSearch.arc(a, b).apply(random.nextDouble(-0.5, 1.5));
    check(a, b, nudged(random, c));
  }

  @Property(seed = "2")
  void meridiansAndTheEquatorAreExact(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean equator = random.nextInt(3) == 0;
    double meridian = Samples.place(random).x;
    Coordinate[] points = new Coordinate[3];
    for (int i = 0; i < 3; i++) {
      Coordinate at = Samples.place(random);
      points[i] =
          equator
              ? new Coordinate(at.x, 0)
              : new Coordinate(meridian + 180 * (random.nextInt(3) - 1), at.y);
    }
    check(points[0], points[1], nudged(random, points[2]));
  }

  @Property(seed = "3")
  void anEdgeThatIsSymmetricAboutAPointOfTheEquatorPassesThroughIt(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double lon = random.nextInt(-180, 181);
    double span = Math.scalb((double) random.nextInt(1, 80), -random.nextInt(30));
    double lat = Samples.scale(random, 1e-9, 89);
    Coordinate a = new Coordinate(lon - span, -lat);
    Coordinate b = new Coordinate(lon + span, lat);
    assertEquals(0, Orientation.of(Samples.vertex(a), Samples.vertex(b), new Vertex(lon, 0)));
    check(a, b, nudged(random, new Coordinate(lon, 0)));
  }

  @Test
  void theSmallestDoubleIsOffAnEdge() {
    Vertex a = new Vertex(-1, -1);
    Vertex b = new Vertex(1, 1);
    assertEquals(1, Orientation.of(a, b, new Vertex(0, Double.MIN_VALUE)));
    assertEquals(-1, Orientation.of(a, b, new Vertex(Double.MIN_VALUE, 0)));
    assertEquals(0, Orientation.of(a, b, new Vertex(-0.0, 0)));
  }

  /** Moves by up to one unit in the last place, or by 1e-30 from zero. */
  private static Coordinate nudged(SplittableRandom random, Coordinate at) {
    double lon = at.x + (random.nextInt(3) - 1) * Math.max(1e-30, Math.ulp(at.x));
    double lat = at.y + (random.nextInt(3) - 1) * Math.max(1e-30, Math.ulp(at.y));
    return new Coordinate(Math.max(-360, Math.min(360, lon)), Math.max(-90, Math.min(90, lat)));
  }

  private static void check(Coordinate a, Coordinate b, Coordinate c) {
    int expected = sign(a, b, c);
    Vertex[] v = {Samples.vertex(a), Samples.vertex(b), Samples.vertex(c)};
    for (int i = 0; i < 3; i++) {
      assertEquals(expected, Orientation.of(v[i], v[(i + 1) % 3], v[(i + 2) % 3]), a + " " + b + c);
      assertEquals(
          -expected, Orientation.of(v[i], v[(i + 2) % 3], v[(i + 1) % 3]), a + " " + b + c);
    }
  }

  static int sign(Coordinate first, Coordinate second, Coordinate third) {
    Dfp[] a = vector(first);
    Dfp[] b = vector(second);
    Dfp[] c = vector(third);
    Dfp sum = FIELD.getZero();
    for (int i = 0; i < 3; i++) {
      int j = (i + 1) % 3;
      int k = (i + 2) % 3;
      sum = sum.add(a[i].multiply(b[j].multiply(c[k]).subtract(b[k].multiply(c[j]))));
    }
    return sum.abs().lessThan(ZERO_BELOW) ? 0 : sum.strictlyPositive() ? 1 : -1;
  }

  private static Dfp[] vector(Coordinate at) {
    Dfp lon = radians(at.x);
    Dfp lat = radians(at.y);
    Dfp cosLat = lat.cos();
    return new Dfp[] {cosLat.multiply(lon.cos()), cosLat.multiply(lon.sin()), lat.sin()};
  }

  private static Dfp radians(double degrees) {
    return FIELD.newDfp(degrees).multiply(FIELD.getPi()).divide(180);
  }
}
