package dev.terrella.sphere.measure;

import static dev.terrella.sphere.Samples.vertex;
import static net.jqwik.api.ShrinkingMode.OFF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.sphere.DenseSearch;
import dev.terrella.sphere.Samples;
import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.figure.Figure;
import dev.terrella.sphere.figure.Figures;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.shape.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** Holds each quick way to a distance to the plain way, which measures everything. */
@PropertyDefaults(shrinking = OFF)
class ShortcutsTest {
  @Property(seed = "44", tries = 3000)
  void aFootIsAsNearAsASearchAlongTheEdge(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Coordinate a = Samples.place(random);
    Coordinate b = Samples.placeFrom(random, a);
    Coordinate point = Samples.placeFrom(random, DenseSearch.arc(a, b).apply(random.nextDouble()));
    Edge edge = new Edge(vertex(a), vertex(b));
    for (Globe globe : Globe.values()) {
      double metres = EdgeDistance.anyMetres(globe, vertex(point), edge);
      double limit = metres + tolerance(metres);
      assertEquals(
          metres, EdgeDistance.metres(globe, vertex(point), edge, limit), tolerance(metres));
    }
  }

  @Property(seed = "45", tries = 1000)
  void aPointIsAsFarFromAShapeAsFromItsNearestEdge(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Coordinate centre = Samples.place(random);
    double radius = Samples.scale(random, 1, 4e6);
    Geometry shape = shape(random, centre, radius);
    Coordinate point =
        random.nextBoolean()
            ? Samples.placeFrom(random, centre)
            : Samples.travel(
                Samples.ROUND, centre, random.nextDouble(360), radius * random.nextDouble(3));
    compare(random, Samples.FACTORY.createPoint(point), shape);
  }

  @Property(seed = "46", tries = 150)
  void twoShapesAreAsFarApartAsTheirNearestEdges(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Coordinate centre = Samples.place(random);
    Coordinate other = Samples.placeFrom(random, centre);
    double metres = Math.min(4e6, 1 + DenseSearch.metres(Globe.SPHERE, centre, other));
    compare(
        random,
        Samples.polygon(Samples.ring(random, centre, metres * Samples.scale(random, 1e-3, 1))),
        Samples.polygon(Samples.ring(random, other, metres * Samples.scale(random, 1e-3, 1))));
  }

  @Property(seed = "47", tries = 200)
  void aBoxIsAsFarByItsParallelsAsByItsOutline(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean band = random.nextInt(8) == 0;
    int west = band ? -180 : random.nextInt(-180, 180);
    int east = band ? 180 : Math.floorMod(west + 180 + random.nextInt(1, 30), 360) - 180;
    int south = random.nextInt(6) == 0 ? -90 : random.nextInt(-90, 90);
    int north = Math.min(90, south + random.nextInt(1, 30));
    String text = String.format(Locale.ROOT, "BOX(%d %d, %d %d)", west, south, east, north);
    Figure box = Samples.figure(text, Rules.DEFAULT);
    Coordinate corner =
        new Coordinate(random.nextBoolean() ? west : east, random.nextBoolean() ? south : north);
    for (int i = 0; i < 5; i++) {
      Coordinate centre =
          Samples.travel(
              Samples.ROUND, corner, random.nextDouble(360), Samples.scale(random, 1e4, 2e7));
      Geometry geometry = shape(random, centre, Samples.scale(random, 1e3, 4e6));
      Figure shape = Samples.figure(geometry, Rules.DEFAULT);
      for (Globe globe : Globe.values()) {
        double metres =
            Distances.anyMetres(globe, box.shape(), shape.shape(), Double.POSITIVE_INFINITY, 0);
        // The outline is within a centimetre of the parallels.
        double error = 0.01 + tolerance(metres);
        assertEquals(metres, Figures.metres(globe, box, shape), error, text + " " + geometry);
      }
    }
  }

  /** Returns a polygon, a line that is read whole or has an index, or several parts. */
  private static Geometry shape(SplittableRandom random, Coordinate centre, double radius) {
    Coordinate[] ring = Samples.ring(random, centre, radius);
    return switch (random.nextInt(5)) {
      case 0 -> Samples.FACTORY.createLineString(ring);
      case 1 -> Samples.FACTORY.createMultiPointFromCoords(ring);
      case 2 -> {
        Coordinate[] line = new Coordinate[random.nextInt(200, 300)];
        line[0] = centre;
        for (int i = 1; i < line.length; i++) {
          line[i] = Samples.travel(Samples.ROUND, line[i - 1], random.nextDouble(360), radius / 20);
        }
        yield Samples.FACTORY.createLineString(line);
      }
      case 3 ->
          Samples.FACTORY.buildGeometry(
              List.of(
                  Samples.polygon(Samples.ring(random, ring[0], radius / 4)),
                  Samples.polygon(Samples.ring(random, ring[ring.length / 2], radius / 4))));
      default -> Samples.polygon(ring);
    };
  }

  private static void compare(SplittableRandom random, Geometry one, Geometry other) {
    Figure first = Samples.figure(one, Rules.DEFAULT);
    Figure second = Samples.figure(other, Rules.DEFAULT);
    Globe globe = random.nextInt(4) == 0 ? Globe.SPHERE : Globe.WGS84;
    boolean apart = Samples.matrix(first, second).matches("FF.FF....");
    double metres = apart ? Math.min(toEdges(globe, one, other), toEdges(globe, other, one)) : 0;
    double error = tolerance(metres);
    Shape a = first.shape();
    Shape b = second.shape();
    assertEquals(metres, Distances.metres(globe, a, b, Double.POSITIVE_INFINITY), error);
    assertEquals(metres, Distances.metres(globe, b, a, metres + error), error);
    assertTrue(Distances.areWithin(globe, a, b, metres + error));
    assertFalse(metres > error && Distances.areWithin(globe, a, b, metres - error));
  }

  private static double toEdges(Globe globe, Geometry from, Geometry to) {
    List<Edge> edges = new ArrayList<>();
    for (Object part : LinearComponentExtracter.getLines(to)) {
      Coordinate[] line = ((LineString) part).getCoordinates();
      for (int i = 1; i < line.length; i++) {
        edges.add(new Edge(vertex(line[i - 1]), vertex(line[i])));
      }
    }
    if (edges.isEmpty()) {
      for (Coordinate point : to.getCoordinates()) {
        edges.add(new Edge(vertex(point), vertex(point)));
      }
    }
    double metres = Double.POSITIVE_INFINITY;
    for (Coordinate point : from.getCoordinates()) {
      for (Edge edge : edges) {
        metres = Math.min(metres, EdgeDistance.anyMetres(globe, vertex(point), edge));
      }
    }
    return metres;
  }

  private static double tolerance(double metres) {
    return Math.max(1e-3, 1e-6 * metres);
  }
}
