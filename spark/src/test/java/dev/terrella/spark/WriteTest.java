package dev.terrella.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Database;
import dev.terrella.Feature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WriteTest extends WithSpark {
  private static final String WHOLE = "id,kind,name,ST_AsText(geom)";

  @TempDir Path folder;

  private static DataFrameWriter<Row> writer(String query) {
    return SPARK.sql(query).write().format("terrella");
  }

  private String remote() {
    return "store://" + folder;
  }

  private List<Path> parts() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".terrella")).sorted().toList();
    }
  }

  private static List<String> whole(Dataset<Row> table) {
    return rows(table.selectExpr(WHOLE.split(",", -1)));
  }

  @Test
  void thePartsAreOrdinaryDatabasesOfEvenSizeThatHoldEachRowOnce() throws IOException {
    writer("FROM points").option("parts", 12).option("layer", "places").save(folder.toString());
    List<Feature> stored = new ArrayList<>();
    for (Path part : parts()) {
      try (Database db = Database.openReadOnly(part)) {
        assertEquals(List.of(), db.check().problems());
        assertTrue(
            db.layer("places").size() < 1.6 * 3000 / 12, "the crowd on one spot is dealt out too");
        db.layer("places").features().forEach(stored::add);
      }
    }
    stored.sort(Comparator.comparing(Feature::id));
    assertEquals(World.DB.layer("points").features().toList(), stored);
    assertEquals(whole(SPARK.table("points")), whole(load(folder)));
  }

  @Test
  void aWindowFetchesOnlyThePartsThatItReachesAndEachOnlyOnce() {
    writer("FROM points").option("parts", 12).save(remote());
    String window = "ST_DWithin(geom, ST_Point(-180, -17), 100000)";
    List<String> expected = rows(SPARK.table("points").where(window).select("id"));
    assertEquals(expected, rows(load(remote()).where(window).select("id")));
    int fetched = ObjectStore.DOWNLOADS.get();
    assertTrue(fetched > 0 && fetched <= 4, fetched + " parts");
    assertEquals(expected, rows(load(remote()).where(window).select("id")));
    assertEquals(fetched, ObjectStore.DOWNLOADS.get());
  }

  @Test
  void aCopyThatOverfillsTheCacheGivesWayToTheNext() throws IOException {
    for (String name : List.of("a", "b")) {
      Files.copy(World.FILE, folder.resolve(name + ".terrella"));
    }
    for (String name : List.of("a", "b", "a")) {
      assertEquals(
          400,
          SPARK
              .read()
              .format("terrella")
              .option("layer", "shops")
              .load(remote() + "/" + name + ".terrella")
              .count());
    }
    assertEquals(3, ObjectStore.DOWNLOADS.get());
  }

  @Test
  void aSecondAttemptAtAPartLeavesNoSecondCopy() throws IOException {
    ObjectStore.FAILURES.set(1);
    writer("FROM areas").option("parts", 3).save(remote());
    assertTrue(ObjectStore.FAILURES.get() < 0);
    assertEquals(whole(SPARK.table("areas")), whole(load(remote())));
    assertHas("Parts: " + parts().size() + " of " + parts().size(), plan(load(remote())));

    // A speculative attempt may finish even after the commit.
    Path part = parts().get(0);
    Files.copy(
        part, folder.resolve(part.getFileName().toString().replace(".terrella", "99.terrella")));
    assertEquals(120, load(remote()).count());
  }

  @Test
  void aWriteThatFailsChangesNothing() throws IOException {
    writer("FROM shops").save(remote());
    List<Path> before = parts();
    ObjectStore.FAILURES.set(2);
    assertRefused(
        "the store did not answer", () -> writer("FROM points").mode("overwrite").save(remote()));
    assertEquals(before, parts());
    assertEquals(400, load(remote()).count());
  }

  @Test
  void ofTwoWritesAtOnceTheLaterIsRefused() throws IOException {
    ObjectStore.BEFORE_COMMIT.set(() -> writer("FROM shops").save(remote()));
    assertRefused("committed first", () -> writer("FROM points").save(remote()));
    assertEquals(400, load(remote()).count());
    assertEquals(1, parts().size());
  }

  @Test
  void eachModeDoesWhatItDoesForFiles() throws IOException {
    String path = folder.toString();
    writer("SELECT geom, kind FROM shops").save(path);
    assertRefused("already exists", () -> writer("FROM points").save(path));
    writer("FROM points").mode("ignore").save(path);
    assertRefused(
        "cannot append STRING",
        () -> writer("SELECT geom, name AS kind FROM areas").mode("append").save(path));
    writer("SELECT geom, name FROM areas").mode("append").save(path);
    assertEquals(
        List.of("520,400,120"),
        rows(load(path).selectExpr("count(DISTINCT id)", "count(kind)", "count(name)")));

    load(path).where("name IS NOT NULL").write().format("terrella").mode("overwrite").save(path);
    assertEquals(120, load(path).count());
    assertEquals(1, parts().size());
    writer("SELECT * FROM points WHERE false").mode("overwrite").save(path);
    assertEquals(List.of(), whole(load(path)));
  }

  @Test
  void shapesGoThroughParquetAndAJoinsRowsCanBeWritten() {
    String parquet = folder.resolve("parquet").toString();
    SPARK.table("areas").write().parquet(parquet);
    assertEquals(whole(SPARK.table("areas")), whole(SPARK.read().parquet(parquet)));
    String nearest =
        "SELECT a.id, b.kind, b.name, a.geom FROM shops a JOIN parquet.`"
            + parquet
            + "` b EXACT NEAREST 1 BY DISTANCE ST_Distance(a.geom, b.geom)";
    writer(nearest).save(folder.resolve("joined").toString());
    assertEquals(whole(SPARK.sql(nearest)), whole(load(folder.resolve("joined"))));
  }

  @Test
  void everyTypeComesBackAsItWent() {
    String query =
        """
        SELECT 'a' AS id, 1Y AS tiny, 2 AS whole, 0.1F AS real, 1.50 AS price, true AS truth, DATE '1500-03-01' AS day,
          TIMESTAMP '2020-01-01 01:02:03.000004' AS instant, TIMESTAMP_NTZ '1969-12-31 23:59:59.5' AS local, X'00FF' AS bytes,
          array(1, NULL) AS list, map('k', named_struct('n', 1.5D)) AS nested, NULL AS nothing, ST_Point(3, 4) AS other,
          ST_Point(1, 2) AS geom
        """;
    writer(query).save(folder.toString());
    Dataset<Row> given = SPARK.sql(query);
    assertEquals(given.schema().simpleString(), load(folder).schema().simpleString());
    assertEquals(given.first(), load(folder).first());
  }

  @Test
  void theIdAndTheShapeMayBeAnyColumnsAndBadOnesAreRefused() {
    String path = folder.toString();
    assertRefused("is the shape?", () -> writer("SELECT 1 AS id").save(path));
    assertRefused(
        "null for its id",
        () -> writer("SELECT CAST(NULL AS INT) AS id, geom FROM shops").save(path));
    assertRefused(
        "option(\"id\", \"\")", () -> writer("SELECT 1 AS id, geom FROM shops").save(path));
    assertRefused("partitionBy", () -> writer("FROM shops").partitionBy("kind").save(path));
    writer("SELECT 7 AS id, 'k' AS key, 'POINT(1 2)' AS wkt")
        .option("id", "key")
        .option("shape", "wkt")
        .save(path);
    assertEquals(List.of("k,7,2.0"), rows(load(path).selectExpr("id", "id_", "ST_Y(geom)")));
  }
}
