package dev.terrella.tests.durability;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.FeatureSource;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.Window;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Every release must read version-1.terrella, which {@link #main} wrote. It must not change. */
class VersionOneTest {
  @TempDir Path directory;
  private Path file;

  public static void main(String[] arguments) {
    try (Database db = Database.open(Path.of(arguments[0]))) {
      db.load("grid", FeatureSource.of(grid()));
      db.write(tx -> shapes().forEach(feature -> tx.put("shapes", feature)));
      db.write(tx -> tx.put("grid", grid().get(0)));
      db.createIndex("grid", "row");
    }
  }

  /** Enough for inner nodes in the R-tree and in the id index. */
  private static List<Feature> grid() {
    return IntStream.range(0, 400)
        .mapToObj(
            i ->
                Feature.of(
                    FeatureId.of(i - 200),
                    wkt("POINT (" + i % 20 + " " + i / 20 + ")"),
                    Map.of("row", (long) (i / 20))))
        .toList();
  }

  private static List<Feature> shapes() {
    String saw =
        IntStream.range(0, 600)
            .mapToObj(i -> (100 + i / 16.0) + " " + (10 + i % 2))
            .collect(Collectors.joining(", "));
    Map<String, String> shapes =
        Map.of(
            "line", "LINESTRING (179 0.1, -179 0.30000000000000004)",
            "holed", "POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (4 4, 5 4, 5 5, 4 5, 4 4))",
            "large", "POLYGON ((" + saw + ", 120 -20, 100 10))",
            "points", "MULTIPOINT ((0 90), (-30 -30))",
            "lines", "MULTILINESTRING ((-50 1, -51 2), (-52 3, -53 4))",
            "areas",
                "MULTIPOLYGON (((-9 -9, -8 -9, -8 -8, -9 -9)), ((-7 -7, -6 -7, -6 -6, -7 -7)))",
            "mixed", "GEOMETRYCOLLECTION (POINT (60 60), LINESTRING (61 61, 62 62))",
            "empty", "POLYGON EMPTY");
    List<Feature> features = new ArrayList<>();
    shapes.forEach((id, text) -> features.add(Feature.of(FeatureId.of(id), wkt(text), Map.of())));
    Map<String, Object> values = new HashMap<>();
    values.put("null", null);
    values.put("text", "Ærø 🌍".repeat(3000));
    values.put("numbers", List.of(Long.MIN_VALUE, 0.1, new BigDecimal("1.50")));
    values.put("date", LocalDate.parse("1969-07-20"));
    values.put("time", LocalDateTime.parse("2000-01-02T03:04:05.6"));
    values.put("instant", OffsetDateTime.parse("2000-01-02T03:04:05-03:30"));
    values.put("n".repeat(300), Map.of("nested", Arrays.asList(true, null)));
    features.add(Feature.of(FeatureId.of("values"), null, values));
    features.sort(Comparator.comparing(Feature::id));
    return features;
  }

  private static Geometry wkt(String text) {
    try {
      return new WKTReader().read(text);
    } catch (ParseException e) {
      throw new IllegalArgumentException(text, e);
    }
  }

  @BeforeEach
  void copy() throws IOException {
    file = directory.resolve("db");
    try (InputStream in = VersionOneTest.class.getResourceAsStream("version-1.terrella")) {
      Files.copy(in, file);
    }
  }

  static void assertAnswers(Database db) {
    assertEquals(List.of(), db.check().problems());
    assertEquals(grid(), db.layer("grid").features().toList());
    assertEquals(shapes(), db.layer("shapes").features().toList());
    assertEquals(List.of("row"), db.layer("grid").info().indexedProperties());
    Query box = Query.of(Relation.WITHIN, Window.box(-0.5, -0.5, 9.5, 18.5));
    assertEquals(190, db.layer("grid").count(box));
    assertEquals(10, db.layer("grid").count(box.where("row", 3)));
    assertEquals(List.of("holed"), holders(db, 2, 2));
    assertEquals(List.of(), holders(db, 4.5, 4.5));
    assertEquals(List.of("large"), holders(db, 120, 0));
  }

  private static List<String> holders(Database db, double lon, double lat) {
    Query query = Query.of(Relation.CONTAINS, Window.point(lon, lat));
    return db.layer("shapes").ids(query).map(FeatureId::toString).toList();
  }

  @Test
  void theFixtureHasEveryKindOfPage() throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    assertEquals(
        Set.of(1, 2, 3, 4, 5),
        IntStream.range(2, bytes.length / 4096)
            .filter(page -> bytes[page * 4096 + 8] == page && bytes[page * 4096 + 9] == 0)
            .mapToObj(page -> (int) bytes[page * 4096 + 4])
            .collect(Collectors.toSet()));
  }

  @Test
  void aVersionOneDatabaseCanBeReadChangedAndCompacted() {
    try (Database db = Database.open(file)) {
      assertAnswers(db);
      db.write(tx -> shapes().forEach(feature -> tx.put("shapes", feature)));
      db.write(tx -> grid().forEach(feature -> tx.put("grid", feature)));
      assertAnswers(db);
      db.compact();
      assertAnswers(db);
    }
  }
}
