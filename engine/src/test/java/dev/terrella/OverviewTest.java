package dev.terrella;

import static dev.terrella.Samples.wkt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class OverviewTest extends WithDatabase {
  private static final Distance WORLD = Distance.ofDegrees(180);

  private Layer load(List<Feature> features) {
    db.load("layer", FeatureSource.of(features));
    return db.layer("layer");
  }

  private static long clustered(Overview overview) {
    return overview.clusters().stream().mapToLong(Overview.Cluster::count).sum();
  }

  @Test
  void clustersCountEachPointOnceAndLieAmongTheirPoints() {
    Random random = new Random(1);
    List<Feature> points = new ArrayList<>();
    for (int i = 0; i < 9000; i++) {
      var at =
          i % 3 == 0
              ? new Coordinate(random.nextDouble(-180, 180), random.nextDouble(89, 90))
              : new Coordinate(random.nextDouble(179, 181), random.nextDouble(-1, 1));
      points.add(Feature.of(i, new GeometryFactory().createPoint(at)));
    }
    Layer layer = load(points);
    Distance grain = Distance.ofKilometres(60);

    assertEquals(9000, clustered(layer.overview(0, 0, WORLD, grain, 10)));
    Overview pacific = layer.overview(180, 0, Distance.ofDegrees(10), grain, 10);
    assertEquals(6000, clustered(pacific));
    assertTrue(pacific.clusters().size() < 60, pacific.clusters().size() + " clusters");
    for (Overview.Cluster cluster : pacific.clusters()) {
      assertTrue(Math.abs(cluster.lon()) > 179 && Math.abs(cluster.lat()) < 1, cluster.toString());
    }
    assertEquals(3000, clustered(layer.overview(0, 90, Distance.ofDegrees(5), grain, 10)));
    assertEquals(9000, layer.overview(0, 0, WORLD, Distance.ofMetres(0), 0).clusters().size());
  }

  @Test
  void clustersGrowRatherThanMultiply() {
    Random random = new Random(2);
    List<Feature> points = new ArrayList<>();
    for (int i = 0; i < 40_000; i++) {
      points.add(
          Feature.of(
              i, Window.point(random.nextDouble(10, 20), random.nextDouble(40, 50)).geometry()));
    }
    Overview overview = load(points).overview(15, 45, WORLD, Distance.ofMetres(1), 0);

    assertEquals(40_000, clustered(overview));
    int size = overview.clusters().size();
    assertTrue(size > 6000 && size <= 12_000, size + " clusters");
    for (Overview.Cluster cluster : overview.clusters()) {
      assertTrue(
          Math.abs(cluster.lon() - 15) < 5.01 && Math.abs(cluster.lat() - 45) < 5.01,
          cluster.toString());
    }
  }

  @Test
  void theLargestShapesAreSketchedAndTheRestAreCounted() {
    List<Feature> lines = new ArrayList<>();
    for (int length = 1; length <= 20; length++) {
      lines.add(Feature.of(length, wkt("LINESTRING(0 0, 0 " + length + ")")));
    }
    Overview overview = load(lines).overview(0, 0, WORLD, Distance.ofKilometres(1), 3);

    assertEquals(
        List.of(20L, 19L, 18L),
        overview.sketches().keySet().stream().map(FeatureId::asLong).toList());
    assertEquals(17, clustered(overview));
  }

  @Test
  void aSketchIsTrueInViewAndCoarseOutsideIt() {
    Coordinate[] ring = new Coordinate[20_001];
    for (int i = 0; i < ring.length; i++) {
      double turn = 2 * Math.PI * (i % 20_000) / 20_000;
      double radius = 10 + 0.05 * Math.sin(700 * turn);
      ring[i] = new Coordinate(radius * Math.cos(turn), radius * Math.sin(turn));
    }
    Layer layer = load(List.of(Feature.of(1, new GeometryFactory().createPolygon(ring))));
    Distance radius = Distance.ofKilometres(50);
    Geometry parts =
        layer
            .overview(10, 0, radius, Distance.ofKilometres(9), 1)
            .sketches()
            .get(FeatureId.of(1))
            .parts();

    assertTrue(parts.getNumPoints() < 400, parts.getNumPoints() + " vertices");
    Window outline = Window.of(parts.getGeometryN(0).getBoundary());
    for (int i = 0; i < 140; i++) {
      Window vertex = Window.point(ring[i].x, ring[i].y);
      assertTrue(vertex.metresTo(outline, Earth.WGS84).orElseThrow() < 3010, ring[i].toString());
    }
  }

  @Test
  void onlyAShapeThatIsOutsideItsRingsIsInverted() {
    ShapeRules oriented = ShapeRules.DEFAULT.withOriented(true);
    ShapeRules straight = ShapeRules.DEFAULT.withStraightEdges(true);
    Geometry clockwise = wkt("POLYGON((0 0, 0 9, 9 9, 9 0, 0 0))");
    Geometry world = wkt("POLYGON((-180 -90, 180 -90, 180 90, -180 90, -180 -90))");
    Layer layer =
        load(
            List.of(
                Feature.of(1, clockwise),
                Feature.of(2, clockwise).withRules(oriented),
                Feature.of(3, wkt("POLYGON((0 70, 120 70, -120 70, 0 70))")),
                Feature.of(4, wkt("POLYGON((0 -70, 120 -70, -120 -70, 0 -70))")),
                Feature.of(5, world).withRules(straight)));

    Set<Long> inverted = new HashSet<>();
    layer
        .overview(0, 0, WORLD, Distance.ofKilometres(10), 9)
        .sketches()
        .forEach(
            (id, sketch) -> {
              if (sketch.inverted()) {
                inverted.add(id.asLong());
              }
            });
    assertEquals(Set.of(2L, 5L), inverted);
  }

  @Test
  void aWindowsSketchIsInvertedIfItHoldsMoreThanItsRings() {
    Distance fine = Distance.ofKilometres(50);
    assertFalse(Window.box(170, -60, -170, 20).sketch(fine).inverted());
    assertTrue(Window.box(-170, -60, 170, 20).sketch(fine).inverted());
    assertTrue(Window.box(-180, -60, 180, 60).sketch(fine).inverted());
    assertFalse(Window.circle(0, 90, Distance.ofDegrees(89)).sketch(fine).inverted());
    assertTrue(Window.circle(0, 90, Distance.ofDegrees(91)).sketch(fine).inverted());
    assertEquals(wkt("POINT(1 2)"), Window.point(1, 2).sketch(fine).parts().getGeometryN(0));
  }
}
