package dev.terrella.tests.durability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Access;
import dev.terrella.Database;
import dev.terrella.Expression;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.Layer;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.ShapeRules;
import dev.terrella.Window;
import dev.terrella.formats.Windows;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every release must read version-2.terrella, which {@link #main} wrote. It must not change. */
class VersionTwoTest {
  private static final UUID KEY = new UUID(-2, 3);

  /** Its lower edge is straight, and runs along a parallel. */
  private static final Feature BAND =
      Feature.of(
              FeatureId.of(1),
              Windows.parse("POLYGON((0 50, 40 50, 40 60, 0 60, 0 50))").geometry(),
              Map.of("key", KEY, "bytes", new byte[] {0, -1}))
          .withRules(ShapeRules.DEFAULT.withStraightEdges(true));

  /** Writes all that version 1 has, and then what only version 2 has. */
  public static void main(String[] arguments) {
    VersionOneTest.main(arguments);
    try (Database db = Database.open(Path.of(arguments[0]))) {
      db.createOrderedIndex("grid", "row");
      db.write(
          tx -> {
            tx.put("newer", BAND);
            tx.declareProperty("newer", "declared", LocalDate.class);
          });
    }
  }

  private static void assertAnswers(Database db) {
    VersionOneTest.assertAnswers(db);
    Query rows =
        Query.all().where(Expression.property("row").between(3, 4)).access(Access.ORDERED_INDEX);
    assertEquals(40, db.layer("grid").count(rows));
    assertTrue(db.layer("grid").explain(rows).toString().contains("the ordered index on row"));
    Layer newer = db.layer("newer");
    assertEquals(
        List.of(BAND), newer.features(Query.of(Relation.TOUCHES, Window.point(20, 50))).toList());
    assertEquals(Set.of(LocalDate.class), newer.schema().properties().get("declared"));
  }

  @Test
  void aVersionTwoDatabaseCanBeReadChangedAndCompacted(@TempDir Path directory) throws IOException {
    Path file = directory.resolve("db");
    try (InputStream in = VersionTwoTest.class.getResourceAsStream("version-2.terrella")) {
      Files.copy(in, file);
    }
    try (Database db = Database.open(file)) {
      assertAnswers(db);
      db.write(tx -> tx.layer("grid").features().forEach(feature -> tx.put("grid", feature)));
      assertAnswers(db);
      db.compact();
      assertAnswers(db);
    }
  }
}
