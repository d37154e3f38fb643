package dev.terrella.sphere.build;

import static dev.terrella.sphere.Samples.FACTORY;
import static dev.terrella.sphere.Samples.STRAIGHT;
import static dev.terrella.sphere.Samples.figure;
import static dev.terrella.sphere.Samples.matrix;
import static net.jqwik.api.ShrinkingMode.OFF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.sphere.DenseSearch;
import dev.terrella.sphere.Samples;
import dev.terrella.sphere.figure.Figure;
import dev.terrella.sphere.figure.Figures;
import dev.terrella.sphere.measure.Globe;
import dev.terrella.sphere.shape.Location;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

@PropertyDefaults(shrinking = OFF, tries = 40)
class StraightEdgesTest {
  private static Geometry edge(SplittableRandom random) {
    Coordinate from = Samples.place(random);
    Coordinate to = random.nextBoolean() ? Samples.place(random) : Samples.placeFrom(random, from);
    if (random.nextInt(5) == 0) {
      to = new Coordinate(random.nextDouble(-179, 179), from.y);
    }
    return FACTORY.createLineString(new Coordinate[] {from, to});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LINESTRING(-180 -66.5, 180 -66.5)                | POINT(77.7 -66.5)         | 0F1FFFFF2
          LINESTRING(360 12, 0 12)                         | LINESTRING(-5 12, 5.01 12) | 101FFFFF2
          LINESTRING(-180 0, 180 0)                        | POINT(33 0)               | 0F1FFFFF2
          LINESTRING(-180 30, 180 30)                      | BOX(-180 30, 180 90)      | F1FFFF2F2
          POLYGON((-180 -20, 0 -60, 180 -20, -180 -20))    | POINT(10 -30)             | 0F2FF1FF2
          POLYGON((-180 -20, 0 -60, 180 -20, -180 -20))    | POINT(10 -70)             | FF2FF10F2
          POLYGON((-180 -20, 0 -60, 180 -20, -180 -20))    | POINT(10.01 -20)          | FF20F1FF2
          POLYGON((-180 5, 180 5, 180 9, -180 9, -180 5))  | LINESTRING(1.1 9, 2.2 9)  | FF2101FF2
          POLYGON((0 40, 9 40, 9 50, 0 50, 0 40), (1.1 45, 2.2 45, 2.2 50, 1.1 50, 1.1 45)) | POINT(1.11 50) | FF2FF10F2
          """)
  void anEdgeAlongAParallelIsThatParallel(String first, String second, String expected) {
    assertEquals(expected, matrix(figure(first, STRAIGHT), figure(second, STRAIGHT)));
  }

  @Property(seed = "11")
  void aStraightEdgePassesWithinAMetreOfEachPointOfTheFlatLine(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Geometry edge = edge(random);
    Figure line = figure(edge, STRAIGHT);
    Coordinate[] ends = edge.getCoordinates();
    for (int i = 0; i < 60; i++) {
      double share = i % 3 == 0 ? random.nextDouble() : Samples.scale(random, 1e-5, 1);
      Coordinate at = DenseSearch.straight(ends[i % 2], ends[1 - i % 2]).apply(share);
      double metres = Figures.metres(Globe.WGS84, Samples.through(at), line);
      assertTrue(metres <= 1, () -> at + " is " + metres + " m from " + edge);
    }
  }

  @Property(seed = "12", tries = 10)
  void aStraightEdgeIsTheSameWhicheverWayItRuns(@ForAll long seed) {
    Geometry edge = edge(new SplittableRandom(seed));
    Figure line = figure(edge, STRAIGHT);
    assertEquals(matrix(line, line), matrix(line, figure(edge.reverse(), STRAIGHT)), edge::toText);
  }

  @Property(seed = "13")
  void trianglesOnEitherSideOfAStraightEdgeTouchAlongIt(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double size = Samples.scale(random, 1e-3, 40);
    double west = random.nextDouble(-220, 180);
    double south = random.nextDouble(-89, 89 - size);
    Coordinate a = new Coordinate(west, south);
    Coordinate b = new Coordinate(west + size * random.nextDouble(0.2, 2), south + size);
    Figure above = figure(Samples.polygon(a, b, new Coordinate(a.x, b.y)), STRAIGHT);
    Figure below = figure(Samples.polygon(b, a, new Coordinate(b.x, a.y)), STRAIGHT);
    assertEquals("FF2F11212", matrix(above, below));
  }

  /** Rings here may cross themselves, reach the poles, and enclose more than half the globe. */
  @Property(seed = "14")
  void aPolygonHoldsWhatItHoldsOnTheFlatMap(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Coordinate[] vertices = new Coordinate[3 + random.nextInt(6)];
    for (int i = 0; i < vertices.length; i++) {
      Coordinate at = Samples.place(random);
      vertices[i] = new Coordinate(i % 2 == 0 ? at.x : 0.999 * at.x, at.y);
    }
    vertices[0].x *= 0.998;
    Geometry flat = Samples.polygon(vertices);
    Figure polygon = figure(flat, STRAIGHT);
    for (int i = 0; i < 50; i++) {
      Coordinate at = new Coordinate(random.nextDouble(-180, 180), random.nextDouble(-85, 85));
      if (flat.getBoundary().distance(FACTORY.createPoint(at)) > 1e-3) {
        assertEquals(
            PointLocation.isInRing(at, flat.getCoordinates()),
            polygon.locate(Samples.vertex(at)) == Location.INTERIOR,
            () -> at + " in " + flat);
      }
    }
  }
}
