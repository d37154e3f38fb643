package dev.terrella.tests.properties;

import static net.jqwik.api.ShrinkingMode.OFF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.terrella.Distance;
import dev.terrella.Earth;
import dev.terrella.Explanation;
import dev.terrella.FeatureId;
import dev.terrella.Filter;
import dev.terrella.Layer;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.Window;
import dev.terrella.tests.properties.Scene.Stock;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.IntersectionMatrix;
import org.locationtech.jts.geom.Point;

/** A query gives what relating the window to every feature gives, whatever filters it. */
@PropertyDefaults(shrinking = OFF)
class QueryTest {
  private static final List<Filter> EXACT_FILTERS =
      List.of(Filter.AUTO, Filter.SHRINK, Filter.HOLE_BOXES, Filter.PER_CANDIDATE);

  @Property(seed = "101", tries = 10)
  void aQueryWithAShapeEqualsBruteForce(@ForAll long seed) throws IOException {
    try (Scene scene = new Scene(seed)) {
      Stock stock = scene.stock(250);
      for (int i = 0; i < 2; i++) {
        checkEveryRelation(scene, stock, scene.shapeWindow(stock), id -> false);
      }
    }
  }

  @Property(seed = "102", tries = 2)
  void aQueryOnATreeOfThreeLevelsEqualsBruteForce(@ForAll long seed) throws IOException {
    try (Scene scene = new Scene(seed)) {
      Stock stock = scene.stock(4500);
      assertTrue(stock.layer().info().treeHeight() >= 3);
      checkEveryRelation(scene, stock, scene.shapeWindow(stock), id -> false);
    }
  }

  /** Points are put where a wrong margin would show: at the holes, and on the circles' rims. */
  @Property(seed = "107", tries = 25)
  void aCircleNeverAcceptsOrRejectsWronglyAtItsRimOrAtAHole(@ForAll long seed) throws IOException {
    try (Scene scene = new Scene(seed)) {
      Dice dice = scene.dice;
      Geometry polygon = scene.sketcher.large();
      Window window = Window.of(polygon);
      List<Geometry> points = new ArrayList<>();
      for (Coordinate[] ring : Geo.chains(polygon)) {
        for (int i = 0; i < 4; i++) {
          Coordinate vertex = ring[dice.below(ring.length)];
          points.add(Geo.point(Geo.between(vertex, ring[0], dice.pick(0, 0, 1e-6, 0.3))));
          points.add(Geo.point(vertex));
        }
      }
      Layer trial = scene.stock(points).layer();
      for (Filter filter : List.of(Filter.SHRINK, Filter.HOLE_BOXES)) {
        Query query = Query.of(Relation.WITHIN, window).filter(filter);
        for (Explanation.Circle circle : trial.explain(query).circles()) {
          Coordinate centre = new Coordinate(circle.lon(), circle.lat());
          for (int i = 0; i < 10; i++) {
            double radians = Math.toRadians(circle.radiusDegrees()) * (1 - dice.scale(1e-9, 0.1));
            points.add(Geo.point(Geo.travel(centre, dice.between(0, 7), radians)));
          }
        }
      }
      Stock stock = scene.stock(points);
      List<String> matrices = stock.shapes().stream().map(point -> point.relate(window)).toList();
      for (Relation relation : List.of(Relation.WITHIN, Relation.INTERSECTS)) {
        IntPredicate holds =
            id -> Meanings.holds(relation, new IntersectionMatrix(matrices.get(id)));
        check(stock, Query.of(relation, window), holds, id -> false);
      }
    }
  }

  @Property(seed = "103", tries = 15)
  void aQueryWithAPointEqualsBruteForce(@ForAll long seed) throws IOException {
    try (Scene scene = new Scene(seed)) {
      Stock stock = scene.stock(40);
      for (int i = 0; i < 20; i++) {
        checkEveryRelation(
            scene, stock, Window.of(Geo.point(scene.sketcher.position())), id -> false);
      }
    }
  }

  @Property(seed = "104", tries = 10)
  void aQueryWithABoxEqualsBruteForce(@ForAll long seed) throws IOException {
    try (Scene scene = new Scene(seed)) {
      checkEveryRelation(scene, scene.stock(150), scene.boxWindow(), id -> false);
    }
  }

  @Property(seed = "105", tries = 10)
  void aQueryWithACircleEqualsBruteForceButForACentimetre(@ForAll long seed) throws IOException {
    try (Scene scene = new Scene(seed)) {
      Stock stock = scene.stock(150);
      Coordinate centre = scene.sketcher.position();
      Distance radius = scene.distance(0.05, 1.2);
      Window larger = circle(centre, radius, 0.01);
      Window smaller = circle(centre, radius, -0.01);
      checkEveryRelation(
          scene,
          stock,
          circle(centre, radius, 0),
          id -> {
            Window shape = stock.shapes().get(id);
            return !(stock.geometries().get(id) instanceof Point)
                && !shape.relate(larger).equals(shape.relate(smaller));
          });
    }
  }

  private static Window circle(Coordinate centre, Distance radius, double moreMetres) {
    Distance changed = Distance.ofMetres(Math.max(0, radius.metres() + moreMetres));
    return Window.circle(centre.x, centre.y, changed.on(radius.earth()));
  }

  @Property(seed = "106", tries = 12)
  void aDistanceQueryEqualsBruteForce(@ForAll long seed) throws IOException {
    try (Scene scene = new Scene(seed)) {
      Stock stock = scene.stock(200);
      Window window = scene.anyWindow(stock);
      Earth earth = scene.dice.pick(List.of(Earth.values()));
      double[] metres =
          stock.shapes().stream()
              .mapToDouble(shape -> shape.metresTo(window, earth).orElseThrow())
              .toArray();
      for (int i = 0; i < 3; i++) {
        // The first is barely enough for some feature.
        double reach =
            i == 0
                ? scene.dice.pick(metres) * (1 + 1e-6) + 0.002
                : scene.distance(1e-3, 1).metres();
        Query query = Query.of(Relation.near(Distance.ofMetres(reach).on(earth)), window);
        check(
            stock,
            query,
            id -> metres[id] <= reach,
            id -> Math.abs(metres[id] - reach) < 0.001 + 5e-7 * reach);
      }
    }
  }

  private static void checkEveryRelation(
      Scene scene, Stock stock, Window window, IntPredicate tooClose) {
    List<IntersectionMatrix> matrices =
        stock.shapes().stream().map(shape -> new IntersectionMatrix(shape.relate(window))).toList();
    for (Relation relation : Meanings.relations(scene.dice)) {
      IntPredicate holds = id -> Meanings.holds(relation, matrices.get(id));
      Query query = Query.of(relation, window);
      BitSet results = check(stock, query, holds, tooClose);
      if (Relation.names().contains(relation.toString())) {
        checkBoxesOnly(stock, query, results);
      }
      if (scene.dice.oneIn(4)) {
        checkWhereAndLimit(stock, query, results, scene.dice.below(100));
      }
    }
  }

  /** Checks the ids with no filter against brute force, and each filter against those. */
  private static BitSet check(Stock stock, Query query, IntPredicate holds, IntPredicate tooClose) {
    BitSet unfiltered = ids(stock, query.filter(Filter.NONE));
    for (int id = 0; id < stock.size(); id++) {
      if (unfiltered.get(id) != holds.test(id) && !tooClose.test(id)) {
        fail(query + " should be " + holds.test(id) + " for " + stock.describe(id));
      }
    }
    for (Filter filter : EXACT_FILTERS) {
      BitSet differing = ids(stock, query.filter(filter));
      differing.xor(unfiltered);
      assertTrue(
          differing.isEmpty(),
          () -> filter + " changes " + query + " for " + stock.describe(differing.nextSetBit(0)));
    }
    Query filtered = query.filter(EXACT_FILTERS.get(unfiltered.cardinality() % 4));
    assertEquals(unfiltered.cardinality(), stock.layer().count(filtered), "count of " + query);
    checkExplanation(stock, filtered, unfiltered);
    return unfiltered;
  }

  private static void checkExplanation(Stock stock, Query query, BitSet results) {
    long[] counts = new long[Explanation.Outcome.values().length];
    BitSet accepted = new BitSet();
    Explanation explanation =
        stock
            .layer()
            .explain(
                query,
                (id, lon, lat, outcome) -> {
                  switch (outcome) {
                    case ACCEPTED_EARLY -> counts[0]++;
                    case REJECTED_EARLY -> counts[1]++;
                    case ACCEPTED_EXACTLY, REJECTED_EXACTLY -> counts[2]++;
                  }
                  accepted.set((int) id.asLong(), outcome.name().startsWith("ACCEPTED"));
                });
    assertEquals(results, accepted, "outcomes of " + query);
    assertEquals(results.cardinality(), explanation.results());
    assertEquals(counts[0], explanation.acceptedEarly());
    assertEquals(counts[1], explanation.rejectedEarly());
    assertEquals(counts[2], explanation.exactTests());
    assertEquals(counts[0] + counts[1] + counts[2], explanation.candidates());
  }

  private static void checkBoxesOnly(Stock stock, Query query, BitSet results) {
    BitSet byBoxes = ids(stock, query.filter(Filter.BOXES_ONLY));
    boolean disjoint = query.relation().equals(Relation.DISJOINT);
    BitSet stray = (BitSet) (disjoint ? byBoxes : results).clone();
    stray.andNot(disjoint ? results : byBoxes);
    assertTrue(
        stray.isEmpty(),
        () -> "boxes alone misjudge " + query + " for " + stock.describe(stray.nextSetBit(0)));
  }

  private static void checkWhereAndLimit(Stock stock, Query query, BitSet results, int limit) {
    BitSet kept = new BitSet();
    results.stream().filter(id -> id % 3 == 1).forEach(kept::set);
    Query narrowed = query.where("third", 1);
    assertEquals(kept, ids(stock, narrowed));
    assertEquals(kept.cardinality(), stock.layer().count(narrowed));
    BitSet some = ids(stock, query.limit(limit));
    assertEquals(Math.min(limit, results.cardinality()), some.cardinality());
    assertEquals(some.cardinality(), stock.layer().count(query.limit(limit)));
    assertTrue(some.stream().allMatch(results::get));
  }

  private static BitSet ids(Stock stock, Query query) {
    BitSet ids = new BitSet();
    try (Stream<FeatureId> stream = stock.layer().ids(query)) {
      stream.forEach(
          id -> {
            assertTrue(id.asLong() >= 0, "a feature with no shape matched");
            assertFalse(ids.get((int) id.asLong()), "a feature came twice");
            ids.set((int) id.asLong());
          });
    }
    return ids;
  }
}
