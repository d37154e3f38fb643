package dev.terrella.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.terrella.Database;
import dev.terrella.Distance;
import dev.terrella.Earth;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.FeatureSource;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.ShapeRules;
import dev.terrella.Window;
import dev.terrella.formats.Windows;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadTest extends WithSpark {
  @TempDir Path folder;

  private static List<String> ids(Query query) {
    return World.DB.layer("points").ids(query).map(FeatureId::toString).sorted().toList();
  }

  private Path database(Feature... features) {
    Path file = folder.resolve("one.terrella");
    try (Database db = Database.open(file)) {
      db.load("one", FeatureSource.of(List.of(features)));
    }
    return file;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 8})
  void oneDatabaseIsReadInDisjointPartitions(int partitions) {
    Dataset<Row> points =
        SPARK
            .read()
            .format("terrella")
            .option("layer", "points")
            .option("partitions", partitions)
            .load(World.FILE.toString());
    assertEquals(partitions, points.rdd().getNumPartitions());
    assertEquals(ids(Query.all()), rows(points.select("id")));
    assertEquals(3000, points.count());
  }

  @Test
  void aWindowAConditionTheColumnsAndALimitAllReachTheEngine() {
    String query =
        "SELECT id FROM points WHERE ST_Covers(ST_MakeEnvelope(170, -30, -170, 0), geom) AND kind = 1";
    assertEquals(
        ids(Query.of(Relation.COVERED_BY, Window.box(170, -30, -170, 0)).where("kind", 1)),
        rows(query));
    Dataset<Row> few = SPARK.sql(query + " LIMIT 4");
    String plan = plan(few);
    assertFalse(plan.contains("Filter ") || plan.contains("geom#"), plan);
    assertHas("Windows: [coveredby]", plan);
    assertHas("EqualTo(kind,1)", plan);
    assertHas("Limit: 4", plan);
    assertEquals(4, rows(few).size());
  }

  @Test
  void aLimitToADistanceIsAWindowToo() {
    Dataset<Row> near =
        SPARK.sql("SELECT id FROM points WHERE 300e3 >= ST_Distance(geom, 'POINT(0 90)')");
    assertHas("Windows: [near", plan(near));
    assertEquals(
        ids(Query.of(Relation.near(Distance.parse("300km")), Window.point(0, 90))), rows(near));
  }

  @Test
  void pushedConditionsAgreeWithSparksOwn() {
    OffsetDateTime noon = OffsetDateTime.parse("2020-01-01T13:00:00.000000500+01:00");
    Path file =
        database(
            Feature.of(
                FeatureId.of(1),
                null,
                Map.of(
                    "x",
                    Double.NaN,
                    "s",
                    "\uFF5E",
                    "t",
                    noon,
                    "mix",
                    10,
                    "d",
                    LocalDate.of(1500, 3, 1))),
            Feature.of(
                FeatureId.of(2),
                null,
                Map.of("x", -0.0, "s", "😀", "t", noon.plusNanos(500), "mix", "9")),
            Feature.of(
                FeatureId.of(3),
                null,
                Map.of("x", (1L << 53) + 1, "s", "5%_\\", "d", LocalDate.of(2020, 1, 1))),
            Feature.of(
                FeatureId.of(4), Window.point(0, 0).geometry(), Map.of("s", "5ab", "a.b", true)));
    Dataset<Row> stored = load(file);
    Dataset<Row> copied = SPARK.createDataFrame(stored.collectAsList(), stored.schema());
    for (String condition :
        List.of(
            "x > 1",
            "x = 0",
            "x = 9007199254740992",
            "NOT x <=> 0",
            "x IS NULL OR s = '5ab'",
            "s < '😀'",
            "s > '5a'",
            "startswith(s, '5%')",
            "endswith(s, '\\\\')",
            "t = '2020-01-01 12:00'",
            "t > '2020-01-01 12:00'",
            "mix < '9'",
            "id NOT IN (1, 2)",
            "id IN (1, NULL)",
            "d = DATE '1500-03-01'",
            "geom IS NULL",
            "`a.b`")) {
      List<String> expected = rows(copied.where(condition).select("id"));
      assertFalse(expected.isEmpty(), condition);
      assertEquals(expected, rows(stored.where(condition).select("id")), condition);
    }
  }

  @Test
  void aLayerIsATableOfItsIdItsPropertiesAndItsShape() {
    Map<String, Object> first =
        new TreeMap<>(
            Map.of(
                "ID",
                7,
                "geom",
                "x",
                "n",
                1,
                "nested",
                Map.of("a", List.of(1)),
                "price",
                new BigDecimal("1.25")));
    Dataset<Row> table =
        load(
            database(
                Feature.of(FeatureId.of("a"), null, first),
                Feature.of(FeatureId.of(2), null, Map.of("n", 2.5))));
    assertEquals(
        "struct<id:string,ID_:bigint,geom_:string,n:double,nested:string,price:decimal(38,18),geom:geography(4326)>",
        table.schema().simpleString());
    assertEquals(
        List.of(
            "2,null,null,2.5,null,null,null", "a,7,x,1.0,{\"a\":[1]},1.250000000000000000,null"),
        rows(table));
  }

  @Test
  void aSchemaChoosesOtherTypesAndAValueThatDoesNotFitIsRefused() {
    String file =
        database(Feature.of(FeatureId.of(1), Window.point(1, 2).geometry(), Map.of("n", 300)))
            .toString();
    assertEquals(
        List.of("300,21"),
        rows(
            SPARK
                .read()
                .format("terrella")
                .schema("geom BINARY, n STRING")
                .load(file)
                .selectExpr("n", "length(geom)")));
    assertRefused(
        "column 'n' of feature 1",
        () -> rows(SPARK.read().format("terrella").schema("n TINYINT").load(file)));
    assertRefused(
        "has no column 'm'",
        () -> rows(SPARK.read().format("terrella").schema("m INT").load(file)));
  }

  @Test
  void aShapeKeepsItsMeaningWhateverItsRulesAndItsSpelling() {
    Window outside =
        Window.of(
            Windows.parse("POLYGON((0 0, 0 10, 10 0, 0 0))").geometry(),
            ShapeRules.DEFAULT.withOriented(true));
    Window eastern = Windows.parse("POLYGON((170 0, 190 0, 190 10, 170 0))");
    List<Row> rows =
        load(database(
                Feature.of(1, outside.geometry()).withRules(outside.rules()),
                Feature.of(2, eastern.geometry())))
            .orderBy("id")
            .selectExpr("ST_Area(geom)", "geom")
            .collectAsList();
    assertEquals(outside.squareMetres(Earth.WGS84), rows.get(0).getDouble(0), 1e3);
    assertEquals(eastern.squareMetres(Earth.WGS84), rows.get(1).getDouble(0), 1);
  }

  @Test
  void aCommitBetweenPlanningAndReadingIsRefusedAndTheNextQuerySeesIt() {
    Path file = database(Feature.of(1, null));
    Dataset<Row> table = load(file);
    Dataset<Row> planned = table.select("id");
    planned.queryExecution().executedPlan();
    try (Database db = Database.open(file)) {
      db.write(tx -> tx.put("one", Feature.of(FeatureId.of(1), null, Map.of("n", 1))));
    }
    assertRefused("has been written to", planned::collectAsList);
    assertEquals(1, table.count());
  }

  @Test
  void whatCannotBeReadIsNamed() {
    assertRefused("has the layers [areas, points, shops, zones]", () -> load(World.FILE));
    assertRefused("has no manifest", () -> load(folder));
    assertRefused("cannot read " + folder.resolve("none"), () -> load(folder.resolve("none")));
  }
}
