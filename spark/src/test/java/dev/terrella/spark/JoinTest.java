package dev.terrella.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Distance;
import dev.terrella.Earth;
import dev.terrella.FeatureId;
import dev.terrella.Join;
import dev.terrella.Match;
import dev.terrella.Query;
import dev.terrella.Relation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each join is held to the embedded engine's, id for id. With 0 partitions, it is a broadcast. */
class JoinTest extends WithSpark {
  private static final Relation NEAR = Relation.near(Distance.parse("150km"));
  private static final AtomicBoolean FAILED = new AtomicBoolean();

  private static List<String> embedded(String first, Join join, String second) {
    return matches(first, join, second)
        .map(match -> match.first() + "," + match.second())
        .sorted()
        .toList();
  }

  private static Stream<Match<FeatureId>> matches(String first, Join join, String second) {
    return World.DB.layer(first).joinIds(join, World.DB.layer(second));
  }

  private static void use(int partitions) {
    SPARK.conf().set("spark.terrella.join.partitions", partitions);
    SPARK.conf().set("spark.terrella.join.broadcastBytes", partitions == 0 ? "1g" : "0");
  }

  private static void assertJoin(List<String> expected, int partitions, String query) {
    use(partitions);
    Dataset<Row> joined = SPARK.sql(query);
    String plan = plan(joined);
    assertHas(partitions == 0 ? "SpatialJoin [BROADCAST" : "SpatialJoin [PARTITIONED", plan);
    assertFalse(plan.contains("Cartesian") || plan.contains("NestedLoop"), plan);
    assertFalse(expected.isEmpty(), query);
    List<String> found = rows(joined);
    assertEquals(expected.size(), found.size(), query);
    assertEquals(expected, found, query);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 5, 24})
  void everyPairInARelationAppearsExactlyOnce(int partitions) {
    String pairs = "SELECT a.id, b.id FROM ";
    assertJoin(
        embedded("points", Join.on(Relation.WITHIN), "areas"),
        partitions,
        pairs + "points a JOIN areas b ON ST_Contains(b.geom, a.geom)");
    assertJoin(
        embedded("areas", Join.on(Relation.COVERS), "points"),
        partitions,
        pairs + "areas a, points b WHERE ST_Covers(a.geom, ST_AsBinary(b.geom))");
    assertJoin(
        embedded("areas", Join.on(Relation.INTERSECTS), "zones"),
        partitions,
        pairs + "areas a JOIN zones b ON ST_Intersects(a.geom, b.geom)");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 7})
  void everyRelationAndPatternIsTheEngines(int partitions) {
    Map.of(
            "ST_Touches(a.geom, b.geom)", Relation.TOUCHES,
            "ST_Crosses(a.geom, b.geom)", Relation.CROSSES,
            "ST_Overlaps(a.geom, b.geom)", Relation.OVERLAPS,
            "ST_Equals(a.geom, b.geom)", Relation.EQUALS,
            "ST_ContainsProperly(a.geom, b.geom)", Relation.ENCLOSES,
            "ST_CoveredBy(a.geom, b.geom)", Relation.COVERED_BY,
            "ST_Relate(a.geom, b.geom, 'FF1******')", Relation.parse("FF1******"))
        .forEach(
            (call, relation) ->
                assertJoin(
                    embedded("areas", Join.on(relation), "zones"),
                    partitions,
                    "SELECT a.id, b.id FROM areas a JOIN zones b ON " + call));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 24})
  void everyPairWithinADistanceAppearsExactlyOnce(int partitions) {
    String pairs = "SELECT a.id, b.id FROM points a JOIN ";
    assertJoin(
        embedded("points", Join.on(NEAR), "shops"),
        partitions,
        pairs + "shops b ON ST_DWithin(a.geom, b.geom, 150000)");
    assertJoin(
        embedded(
            "points", Join.on(Relation.near(Distance.parse("150km").on(Earth.SPHERE))), "areas"),
        partitions,
        pairs + "areas b ON ST_DistanceSphere(a.geom, b.geom) <= 150000");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 6})
  void aDistanceMayComeFromEitherSide(int partitions) {
    List<String> expected = new ArrayList<>();
    for (int kind = 0; kind < 3; kind++) {
      Join join =
          Join.on(Relation.near(Distance.ofKilometres(100 * kind)))
              .second(Query.all().where("kind", kind));
      expected.addAll(embedded("shops", join, "areas"));
    }
    Collections.sort(expected);
    for (String hinted : List.of("a", "b")) {
      String hint = partitions == 0 ? "/*+ BROADCAST(" + hinted + ") */" : "";
      String join =
          partitions > 0 && hinted.equals("a")
              ? "shops a LEFT JOIN areas b"
              : "areas b LEFT JOIN shops a";
      assertJoin(
          expected,
          partitions,
          "SELECT "
              + hint
              + " a.id, b.id FROM "
              + (partitions == 0 ? "shops a JOIN areas b" : join)
              + " ON ST_DWithin(a.geom, b.geom, b.kind * 1e5) WHERE coalesce(a.id + b.id, -1) >= 0");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 16})
  void rowsWithoutPartnersAreKeptOnceThoughTheySpanManyPartitions(int partitions) {
    Join join = Join.on(Relation.CONTAINS).second(Query.all().where("kind", 1));
    String on = " ON ST_Contains(a.geom, b.geom) AND b.kind + a.kind - a.kind = 1";
    List<String> all = embedded("areas", join.keep(Join.Keep.ALL), "shops");
    assertJoin(all, partitions, "SELECT a.id, b.id FROM areas a LEFT JOIN shops b" + on);
    assertJoin(all, partitions, "SELECT a.id, b.id FROM shops b RIGHT JOIN areas a" + on);
    assertJoin(
        embedded("areas", join.keep(Join.Keep.UNMATCHED), "shops"),
        partitions,
        "SELECT a.id, NULL FROM areas a ANTI JOIN shops b" + on);

    Set<FeatureId> matched =
        matches("areas", join, "shops").map(Match::first).collect(Collectors.toSet());
    assertJoin(
        matched.stream().map(FeatureId::toString).sorted().toList(),
        partitions,
        "SELECT a.id FROM areas a SEMI JOIN shops b" + on);
    assertJoin(
        World.DB
            .layer("areas")
            .ids(Query.all())
            .filter(id -> matched.contains(id) || id.asLong() < 9)
            .map(FeatureId::toString)
            .sorted()
            .toList(),
        partitions,
        "SELECT id FROM areas a WHERE id < 9 OR EXISTS (SELECT 1 FROM shops b WHERE ST_Contains(a.geom, b.geom) AND b.kind = 1)");

    Set<FeatureId> partners =
        matches("areas", join, "shops").map(Match::second).collect(Collectors.toSet());
    Stream<String> others =
        World.DB
            .layer("shops")
            .ids(Query.all())
            .filter(id -> !partners.contains(id))
            .map(id -> "null," + id);
    assertJoin(
        Stream.concat(all.stream(), others).sorted().toList(),
        partitions,
        "SELECT a.id, b.id FROM areas a FULL JOIN shops b" + on);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 5, 24})
  void theNearestAreTheEnginesWithItsTies(int partitions) {
    String pairs = "SELECT a.id, b.id FROM ";
    assertJoin(
        embedded("shops", Join.nearest(3), "points"),
        partitions,
        pairs + "shops a JOIN points b EXACT NEAREST 3 BY DISTANCE ST_Distance(a.geom, b.geom)");
    assertJoin(
        embedded(
            "areas",
            Join.nearest(4)
                .withDistances(Earth.SPHERE)
                .keep(Join.Keep.ALL)
                .first(Query.all().where("kind", 0)),
            "zones"),
        partitions,
        pairs
            + "areas a LEFT JOIN zones b APPROX NEAREST 4 BY DISTANCE ST_Distance(b.geom, a.geom, false) WHERE a.kind = 0");
  }

  @Test
  void aConditionOnTheNearestIsTestedAfterTheyAreFoundAndMoreMayBeAskedForThanThereAre() {
    List<String> expected =
        matches("shops", Join.nearest(2), "areas")
            .filter(match -> match.second().asLong() % 3 == 1)
            .map(match -> match.first() + "," + match.second())
            .sorted()
            .toList();
    String join =
        "SELECT a.id, b.id FROM shops a JOIN areas b EXACT NEAREST %d BY DISTANCE ST_Distance(a.geom, b.geom) ";
    assertJoin(expected, 4, join.formatted(2) + "WHERE b.kind = 1");
    assertJoin(embedded("shops", Join.nearest(500), "areas"), 4, join.formatted(500));
  }

  @Test
  void aNearestJoinIsSpatialInASubqueryAndTakesAHint() {
    use(4);
    Dataset<Row> joined =
        SPARK
            .table("shops")
            .as("a")
            .nearestByJoin(
                functions.broadcast(SPARK.table("areas")).as("b"),
                functions.expr("ST_Distance(a.geom, b.geom)"),
                1,
                "exact",
                "distance");
    assertHas("SpatialJoin [BROADCAST_RIGHT]", plan(joined));
    Dataset<Row> nested =
        SPARK.sql(
            "SELECT (SELECT count(*) FROM shops a JOIN shops b EXACT NEAREST 2 BY DISTANCE ST_Distance(a.geom, b.geom))");
    assertHas("SpatialJoin [PARTITIONED_RIGHT]", plan(nested));
    assertEquals(List.of("" + 2 * 398), rows(nested));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5})
  void aPointOnTheParallelOfABoxIsInItWhicheverSideIsIndexed(int partitions) {
    String boxes = "(SELECT id, id * 10 AS south FROM range(2)) b";
    String on =
        " ON ST_Intersects(a.geom, ST_MakeEnvelope(19, south, 21, south + 10)) WHERE a.id = 8";
    assertJoin(
        List.of("8,0", "8,1"),
        partitions,
        "SELECT a.id, b.id FROM points a LEFT JOIN " + boxes + on);
    assertJoin(
        List.of("8,0", "8,1"),
        partitions,
        "SELECT a.id, b.id FROM " + boxes + " LEFT JOIN points a" + on);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5})
  void aTaskThatFailsOnceChangesNoAnswer(int partitions) {
    UDF1<Long, Long> failsOnce =
        id -> {
          if (id == 200 && !FAILED.getAndSet(true)) {
            throw new IllegalStateException("this task fails");
          }
          return id;
        };
    SPARK.udf().register("failsOnce", failsOnce, DataTypes.LongType);
    Map.of(
            "JOIN areas b ON ST_Within(a.geom, b.geom)", Join.on(Relation.WITHIN),
            "LEFT JOIN areas b ON ST_DWithin(a.geom, b.geom, 150000)",
                Join.on(NEAR).keep(Join.Keep.ALL),
            "JOIN areas b EXACT NEAREST 2 BY DISTANCE ST_Distance(a.geom, b.geom)", Join.nearest(2))
        .forEach(
            (clause, join) -> {
              FAILED.set(false);
              assertJoin(
                  embedded("shops", join, "areas"),
                  partitions,
                  "SELECT failsOnce(a.id), b.id FROM shops a " + clause);
              assertTrue(FAILED.get());
            });
  }

  @Test
  void aCrowdOnOneSpotIsSharedAmongTheTasks() {
    use(12);
    List<Long> sizes =
        SPARK
            .sql(
                "SELECT spark_partition_id() AS task FROM points a JOIN shops b ON ST_DWithin(a.geom, b.geom, 1000)")
            .groupBy("task")
            .count()
            .collectAsList()
            .stream()
            .map(row -> row.getLong(1))
            .toList();
    long pairs = sizes.stream().mapToLong(Long::longValue).sum();
    assertTrue(pairs > 40_000 && Collections.max(sizes) < pairs / 6, sizes::toString);
  }

  @Test
  void joinsChainAndASideMayBeEmpty() {
    Map<FeatureId, Long> areas =
        matches("shops", Join.on(Relation.WITHIN), "areas")
            .collect(Collectors.groupingBy(Match::first, Collectors.counting()));
    long triples =
        matches("shops", Join.on(Relation.WITHIN), "zones")
            .mapToLong(match -> areas.getOrDefault(match.first(), 0L))
            .sum();
    for (int partitions : new int[] {0, 3}) {
      assertJoin(
          List.of("" + triples),
          partitions,
          "SELECT count(*) FROM shops s JOIN areas a ON ST_Within(s.geom, a.geom) JOIN zones z ON ST_Within(s.geom, z.geom)");
      assertJoin(
          List.of("400,0"),
          partitions,
          "SELECT count(*), count(a.id) FROM shops s LEFT JOIN areas a ON ST_Within(s.geom, a.geom) AND a.id < 0");
    }
  }

  @Test
  void aHintOfAHashJoinLeavesAJoinWithEqualKeysToSpark() {
    String join =
        " a.id, b.id FROM shops a JOIN areas b ON a.kind = b.kind AND ST_Within(a.geom, b.geom)";
    Dataset<Row> hashed = SPARK.sql("SELECT /*+ SHUFFLE_HASH(b) */" + join);
    assertHas("ShuffledHashJoin", plan(hashed));
    assertJoin(rows(hashed), 0, "SELECT" + join);
  }
}
