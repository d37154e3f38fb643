package dev.terrella.sphere.measure;

import static dev.terrella.sphere.Samples.through;
import static net.jqwik.api.ShrinkingMode.OFF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.sphere.DenseSearch;
import dev.terrella.sphere.Samples;
import dev.terrella.sphere.figure.Figure;
import dev.terrella.sphere.figure.Figures;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.shape.Rules;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

@PropertyDefaults(shrinking = OFF)
class DistancesTest {
  @Property(seed = "31", tries = 2000)
  void pointsAreMeasuredToAMillimetre(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Coordinate from = Samples.place(random);
    Coordinate to = Samples.placeFrom(random, from);
    for (Globe globe : Globe.values()) {
      check(globe, through(from), through(to), DenseSearch.metres(globe, from, to), 1e-3);
    }
  }

  @Property(seed = "32", tries = 400)
  void aPointAndAnEdgeAreMeasuredToAMillimetreOrAMillionth(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Coordinate a = Samples.place(random);
    Coordinate b = Samples.placeFrom(random, a);
    DoubleFunction<Coordinate> arc = DenseSearch.arc(a, b);
    Coordinate point = Samples.placeFrom(random, arc.apply(random.nextDouble()));
    for (Globe globe : Globe.values()) {
      double metres = DenseSearch.metres(globe, point, arc);
      check(globe, through(point), through(a, b), metres, tolerance(metres));
    }
  }

  /** From the pole of an edge's great circle, only the flattening says which point is nearest. */
  @Property(seed = "33", tries = 100)
  void anEdgeIsMeasuredFromWhereAllOfItIsAboutAsFar(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Coordinate point = Samples.place(random);
    double bearing = random.nextDouble(0, 360);
    double turned = bearing + random.nextDouble(1, 179);
    Coordinate a = Samples.travel(Samples.ROUND, point, bearing, random.nextDouble(0.99e7, 1.01e7));
    Coordinate b = Samples.travel(Samples.ROUND, point, turned, random.nextDouble(0.99e7, 1.01e7));
    double metres = DenseSearch.metres(Globe.WGS84, point, DenseSearch.arc(a, b));
    check(Globe.WGS84, through(point), through(a, b), metres, tolerance(metres));
  }

  /** Points all along one edge are tried, as the nearest pair need not include an end. */
  @Property(seed = "34", tries = 40)
  void twoEdgesAreMeasuredToAMillimetreOrAMillionth(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Coordinate a = Samples.place(random);
    Coordinate b = Samples.placeFrom(random, a);
    Coordinate c = Samples.placeFrom(random, a);
    Coordinate d =
        random.nextBoolean()
            ? Samples.placeFrom(random, b)
            : Samples.travel(
                Samples.ROUND,
                b,
                random.nextDouble(0, 360),
                DenseSearch.metres(Globe.SPHERE, a, c));
    if (Samples.matrix(through(a, b), through(c, d)).startsWith("FF1FF")) {
      double metres = Double.POSITIVE_INFINITY;
      for (int i = 0; i <= 8; i++) {
        DoubleFunction<Coordinate> one = DenseSearch.arc(a, b);
        DoubleFunction<Coordinate> other = DenseSearch.arc(c, d);
        metres = Math.min(metres, DenseSearch.metres(Globe.WGS84, one.apply(i / 8.0), other));
        metres = Math.min(metres, DenseSearch.metres(Globe.WGS84, other.apply(i / 8.0), one));
      }
      check(Globe.WGS84, through(a, b), through(c, d), metres, tolerance(metres));
    } else {
      assertEquals(0, Figures.metres(Globe.WGS84, through(a, b), through(c, d)));
    }
  }

  @Property(seed = "35", tries = 40)
  void aLongLineIsAsFarAsItsNearestEdge(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Coordinate centre = Samples.place(random);
    double radius = Samples.scale(random, 1, 1.5e7);
    Coordinate[] line = new Coordinate[400];
    for (int i = 0; i < line.length; i++) {
      line[i] =
          Samples.travel(Samples.ROUND, centre, 0.9 * i, radius * random.nextDouble(0.999, 1));
    }
    Figure point = through(random.nextBoolean() ? centre : Samples.placeFrom(random, centre));
    for (Globe globe : Globe.values()) {
      double metres = Double.POSITIVE_INFINITY;
      for (int i = 1; i < line.length; i++) {
        metres = Math.min(metres, Figures.metres(globe, point, through(line[i - 1], line[i])));
      }
      check(globe, point, through(line), metres, tolerance(metres));
    }
  }

  /** Each vertex of one is about as far from the other, so circles around runs prune nothing. */
  @Property(seed = "36", tries = 10)
  void parallelCurvesAreAsFarAsTheirNearestEdges(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Globe globe = random.nextBoolean() ? Globe.WGS84 : Globe.SPHERE;
    Coordinate centre = Samples.place(random);
    double step = Samples.scale(random, 1e-3, 1);
    double roughness = Samples.scale(random, 1e-7, 1e-3);
    Coordinate[][] curves = new Coordinate[2][120];
    for (Coordinate[] curve : curves) {
      double radius = random.nextDouble(1e5, 1.9e7);
      double start = random.nextDouble(step);
      for (int i = 0; i < curve.length; i++) {
        double reach = radius * (1 + random.nextDouble(roughness));
        curve[i] = Samples.travel(DenseSearch.surface(globe), centre, start + i * step, reach);
      }
    }
    double metres = Double.POSITIVE_INFINITY;
    for (int i = 1; i < curves[0].length; i++) {
      Figure edge = through(curves[0][i - 1], curves[0][i]);
      metres = Math.min(metres, Figures.metres(globe, edge, through(curves[1])));
    }
    check(globe, through(curves[0]), through(curves[1]), metres, tolerance(metres));
  }

  @Test
  void boxesOfThousandsOfEdgesAreAsFarApartAsTheirParallels() {
    Figure north = Samples.figure("BOX(0 40,90 50)", Rules.DEFAULT);
    Figure south = Samples.figure("BOX(0 -50,90 -40)", Rules.DEFAULT);
    double metres = DenseSearch.metres(Globe.WGS84, new Coordinate(0, 40), new Coordinate(0, -40));
    assertEquals(metres, Figures.metres(Globe.WGS84, north, south), tolerance(metres));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          area counts       | POLYGON((0 -5,9 -5,9 5,0 5,0 -5))                                | POINT(4 0)  | 0
          a hole does not   | POLYGON((0 -5,9 -5,9 5,0 5,0 -5),(3 -4,8 -4,8 4,3 4,3 -4))       | POINT(4 0)  | 1
          nor does a spike  | POLYGON((0 -5,9 -5,9 0,20 0,9 0,9 5,0 5,0 -5))                   | POINT(12 0) | 3
          nor half an edge  | POLYGON((0 0,20 0,9 0,9 5,0 5,0 0))                              | POINT(12 0) | 3
          nor a seam        | POLYGON((0 -9,9 -9,9 9,0 9,0 -9),(1 -8,4 -8,4 8,1 8,1 -8),(4 -8,6 -8,6 8,4 8,4 -8)) | POINT(4 0) | 2
          an outline does   | POLYGON((0 0,20 0,9 0,0 0))                                      | POINT(12 1) | 1
          a frame is curved | POLYGON((-180 0,180 0,180 10,-180 10,-180 0))                    | POINT(7 14) | 4
          a pole is a point | LINESTRING(10 90,70 90)                                          | POINT(3 -90)| 180
          """)
  void onlyWhatBelongsToAShapeIsMeasured(String rule, String a, String b, double degrees) {
    double metres = Math.toRadians(degrees) * Samples.ROUND.EquatorialRadius();
    check(
        Globe.SPHERE,
        Samples.figure(a, Rules.DEFAULT),
        Samples.figure(b, Rules.DEFAULT),
        metres,
        1e-3);
  }

  private static double tolerance(double metres) {
    return Math.max(1e-3, 1e-6 * metres);
  }

  private static void check(Globe globe, Figure one, Figure other, double metres, double error) {
    Shape a = one.shape();
    Shape b = other.shape();
    assertEquals(metres, Figures.metres(globe, one, other), error, globe.name());
    assertEquals(metres, Figures.metres(globe, other, one), error, globe.name());
    assertTrue(Distances.areWithin(globe, a, b, metres + error));
    assertFalse(metres > error && Distances.areWithin(globe, a, b, metres - error));
  }
}
