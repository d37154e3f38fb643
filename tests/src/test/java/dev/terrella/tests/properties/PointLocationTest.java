package dev.terrella.tests.properties;

import static net.jqwik.api.ShrinkingMode.OFF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.locationtech.jts.geom.Location.BOUNDARY;
import static org.locationtech.jts.geom.Location.EXTERIOR;
import static org.locationtech.jts.geom.Location.INTERIOR;

import dev.terrella.Filter;
import dev.terrella.Layer;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.Window;
import dev.terrella.sphere.exact.Orientation;
import dev.terrella.sphere.exact.Vertex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * A large polygon builds cells where it is asked often, so many points close together are located
 * in one that is reused. The oracle counts every edge on an arc to a random point.
 */
class PointLocationTest {
  @Property(seed = "151", tries = 8, shrinking = OFF)
  void clusteredPointsAreLocatedAsByCountingEveryEdge(@ForAll long seed) throws IOException {
    try (Scene scene = new Scene(seed)) {
      Dice dice = scene.dice;
      double step = Math.scalb(scene.sketcher.region.gridStep(), -4 - dice.below(5));
      Geometry polygon = polygon(scene, dice.oneIn(2) ? step : 0);
      List<Vertex[]> rings =
          Geo.chains(polygon).stream()
              .map(
                  ring -> Arrays.stream(ring).map(PointLocationTest::vertex).toArray(Vertex[]::new))
              .toList();
      Coordinate far = scene.sketcher.region.point(dice);
      boolean farIsInside = Window.of(Geo.point(far)).relate(Window.of(polygon)).startsWith("0");
      List<Geometry> points = clusters(scene, polygon, step);
      int[] expected =
          points.stream()
              .mapToInt(at -> locate(rings, vertex(at.getCoordinate()), vertex(far), farIsInside))
              .toArray();

      Window window = Window.of(polygon);
      Layer stored = scene.stock(List.of(polygon)).layer();
      for (int i = 0; i < expected.length; i++) {
        Window point = Window.of(points.get(i));
        assertEquals(expected[i], point.relate(window).indexOf('0'), point::toString);
        assertEquals(
            expected[i] == INTERIOR,
            stored.count(Query.of(Relation.CONTAINS, point)) == 1,
            point::toString);
        assertEquals(
            expected[i] == BOUNDARY,
            stored.count(Query.of(Relation.TOUCHES, point)) == 1,
            point::toString);
      }
      Layer layer = scene.stock(points).layer();
      for (int location : new int[] {INTERIOR, BOUNDARY, EXTERIOR}) {
        Relation relation =
            List.of(Relation.WITHIN, Relation.TOUCHES, Relation.DISJOINT).get(location);
        List<Long> ids =
            IntStream.range(0, expected.length)
                .filter(i -> expected[i] == location)
                .asLongStream()
                .boxed()
                .toList();
        assertEquals(
            ids, layer.ids(Query.of(relation, polygon)).map(id -> id.asLong()).sorted().toList());
        assertEquals(
            ids,
            layer.joinIds(relation, stored).map(pair -> pair.first().asLong()).sorted().toList());
      }
    }
  }

  /** A layer that is asked often lists the entries of each cell of the map. */
  @Property(seed = "152", tries = 8, shrinking = OFF)
  void manyLookupsEqualThoseWithNoFilterAlsoAfterADeletion(@ForAll long seed) throws IOException {
    try (Scene scene = new Scene(seed)) {
      Geometry polygon = polygon(scene, 0);
      List<Geometry> shapes = new ArrayList<>(List.of(polygon, scene.sketcher.large()));
      while (shapes.size() < 10) {
        shapes.add(scene.sketcher.any());
      }
      Scene.Stock stock = scene.stock(shapes);
      List<Geometry> points = clusters(scene, polygon, 1);
      List<Relation> relations =
          List.of(Relation.INTERSECTS, Relation.CONTAINS, Relation.TOUCHES, Relation.DISJOINT);
      for (int deleted = 0; deleted < 2; deleted++) {
        for (Geometry point : points) {
          Query query = Query.of(scene.dice.pick(relations), point);
          assertEquals(
              stock.layer().ids(query.filter(Filter.NONE)).sorted().toList(),
              stock.layer().ids(query).sorted().toList(),
              query::toString);
        }
        Relation relation = scene.dice.pick(relations);
        List<String> expected = new ArrayList<>();
        double[] lonLats = new double[2 * points.size()];
        for (int i = 0; i < points.size(); i++) {
          String place = i + ":";
          lonLats[2 * i] = points.get(i).getCoordinate().x;
          lonLats[2 * i + 1] = points.get(i).getCoordinate().y;
          stock
              .layer()
              .ids(Query.of(relation, points.get(i)).filter(Filter.NONE))
              .forEach(id -> expected.add(place + id));
        }
        List<String> found = new ArrayList<>();
        stock.layer().idsAt(relation, lonLats, (id, point) -> found.add(point + ":" + id));
        assertEquals(expected.stream().sorted().toList(), found.stream().sorted().toList());
        scene.delete(stock, deleted);
      }
    }
  }

  /** Snapped to a grid, it has edges on the cells' meridians, and seams and crossings too. */
  private static Geometry polygon(Scene scene, double step) {
    Geometry polygon = scene.sketcher.large();
    if (polygon.getNumPoints() < 250 || Math.abs(polygon.getCoordinate().x) == 180) {
      return polygon(scene, step);
    }
    return step == 0 ? polygon : Geo.moved(polygon, at -> snapped(at, step));
  }

  private static Coordinate snapped(Coordinate at, double step) {
    double lon = Math.rint(at.x / step) * step;
    return new Coordinate(
        lon >= 180 ? lon - 360 : lon, Math.max(-90, Math.min(90, Math.rint(at.y / step) * step)));
  }

  private static List<Geometry> clusters(Scene scene, Geometry polygon, double step) {
    Dice dice = scene.dice;
    Coordinate[] vertices = polygon.getCoordinates();
    List<Geometry> points = new ArrayList<>();
    for (int cluster = 0; cluster < 12; cluster++) {
      int first = dice.below(vertices.length - 20);
      Coordinate centre =
          switch (cluster) {
            case 0, 1 -> new Coordinate(0, 180 * cluster - 90);
            case 2 -> new Coordinate(180, vertices[first].y);
            case 3, 4 -> scene.sketcher.gridPoint();
            default -> vertices[first];
          };
      double spread = scene.sketcher.region.radians() * dice.scale(1e-4, 0.3);
      for (int i = 0; i < 100; i++) {
        int vertex = first + dice.below(19);
        Coordinate at = vertices[vertex];
        Coordinate near = Geo.travel(centre, dice.between(0, 7), dice.between(0, spread));
        points.add(
            Geo.point(
                switch (dice.below(9)) {
                  case 0 -> at;
                  case 1 -> new Coordinate(at.x + dice.sign() * Math.ulp(Math.abs(at.x) + 1), at.y);
                  case 2 -> new Coordinate(at.x, (at.y + vertices[vertex + 1].y) / 2);
                  case 3 -> Geo.between(at, vertices[vertex + 1], dice.between(0, 1));
                  case 4 -> new Coordinate(centre.x, near.y);
                  case 5, 6 -> snapped(near, Math.scalb(step, 2 - dice.below(8)));
                  default -> near;
                }));
      }
    }
    return points;
  }

  private static Vertex vertex(Coordinate at) {
    return new Vertex(at.x, at.y);
  }

  private static int locate(List<Vertex[]> rings, Vertex point, Vertex far, boolean farIsInside) {
    boolean inside = farIsInside;
    List<Vertex> spokes = new ArrayList<>();
    for (Vertex[] ring : rings) {
      for (int i = 1; i < ring.length; i++) {
        Vertex a = ring[i - 1];
        Vertex b = ring[i];
        int sideOfA = Orientation.of(point, far, a);
        int sideOfB = Orientation.of(point, far, b);
        if (a.sameAs(b) || sideOfA == sideOfB) {
          continue;
        }
        int sideOfPoint = Orientation.of(a, b, point);
        boolean faces = Orientation.of(a, b, far) == (sideOfA != 0 ? sideOfA : -sideOfB);
        if (sideOfPoint == 0 && faces) {
          spokes.addAll(
              point.sameAs(a) ? List.of(b) : point.sameAs(b) ? List.of(a) : List.of(a, b));
        }
        inside ^= sideOfA != 0 && sideOfPoint == sideOfB && sideOfB != 0 && faces;
      }
    }
    for (Vertex spoke : spokes) {
      int side = Orientation.of(point, far, spoke);
      long together =
          spokes.stream()
              .filter(
                  other ->
                      Orientation.of(point, spoke, other) == 0
                          && Orientation.of(point, far, other) == side)
              .count();
      if (together % 2 == 1) {
        return BOUNDARY;
      }
    }
    return inside ? INTERIOR : EXTERIOR;
  }
}
