package dev.terrella.sql;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.formats.Windows;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random statements, with push-down and with plain loops over whole tables. */
class PushDownTest {
  private static final int STATEMENTS = 700;

  private Random random = new Random(0);

  @Property(tries = 2, seed = "16", shrinking = ShrinkingMode.OFF)
  void pushingDownChangesNoAnswer(@ForAll long seed) throws IOException, SQLException {
    random = new Random(seed);
    Path file = Files.createTempFile("push", ".terrella");
    Files.delete(file);
    fill(file);
    int withRows = 0;
    try (Connection pushed = DriverManager.getConnection("jdbc:terrella:" + file);
        Connection plain =
            DriverManager.getConnection("jdbc:terrella:" + file + "?pushDown=false")) {
      for (int i = 0; i < STATEMENTS / 2; i++) {
        String sql = statement();
        List<String> expected = WithTables.rows(plain, sql);
        List<String> actual = WithTables.rows(pushed, sql);
        if (!sql.endsWith("--ordered")) {
          expected.sort(null);
          actual.sort(null);
        }
        assertEquals(expected, actual, sql);
        withRows += expected.isEmpty() ? 0 : 1;
      }
    } finally {
      try (Stream<Path> beside = Files.list(file.getParent())) {
        beside
            .filter(each -> each.toString().startsWith(file.toString()))
            .forEach(each -> each.toFile().delete());
      }
    }
    assertTrue(withRows > STATEMENTS / 4, "only " + withRows + " gave rows");
  }

  /** Table c has a shape in every row, and mixed ids. */
  private void fill(Path file) {
    try (Database db = Database.open(file)) {
      db.write(
          tx -> {
            for (String layer : List.of("a", "b", "c")) {
              for (int id = 0; id < 25; id++) {
                Map<String, Object> values = new HashMap<>();
                values.put("n", pick(null, 0L, 1L, 2L, 3L));
                values.put("x", pick(null, -0.0, 1L, 1.5, 2.0, Double.NaN));
                values.put("d", pick(null, 1L, new BigDecimal("1.50"), 0.1));
                values.put("s", pick(null, "", "a", "ab", "B", "1"));
                values.put(
                    "t",
                    pick(
                        null,
                        LocalDate.of(2024, 1, 2),
                        LocalDateTime.of(2024, 1, 2, 0, 0),
                        OffsetDateTime.parse("2024-01-02T01:00+03:00")));
                values.put("m", pick(null, 1L, "1", true, "a"));
                values.put("f", pick(null, true, false));
                values.values().removeIf(value -> value == null && random.nextBoolean());
                String shape = layer.equals("c") || id > 3 ? shape() : pick(null, "POINT EMPTY");
                tx.put(
                    layer,
                    Feature.of(
                        layer.equals("c") && id > 9 ? FeatureId.of("k" + id) : FeatureId.of(id),
                        shape == null ? null : Windows.parse(shape).geometry(),
                        values));
              }
            }
          });
      db.createOrderedIndex("b", "n");
      db.createOrderedIndex("b", "t");
    }
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** On a grid across 180°, so that shapes often touch. */
  private String shape() {
    int x = 177 + random.nextInt(6);
    int y = random.nextInt(5) - 2;
    return pick(
            "POINT(%d %d)",
            "POINT(%d %d)",
            "LINESTRING(%d %d, %d %d)",
            "POLYGON((%1$d %2$d, %3$d %2$d, %3$d %4$d, %1$d %2$d))")
        .formatted(x, y, x + 2, y + 1 + random.nextInt(2));
  }

  private String window() {
    return random.nextInt(8) == 0
        ? pick("NULL", "'POINT EMPTY'", "ST_MakeEnvelope(178, -1, -179, 1)")
        : "'" + shape() + "'";
  }

  private String relation(String one, String other) {
    String pair = random.nextBoolean() ? one + ", " + other : other + ", " + one;
    return switch (random.nextInt(7)) {
      case 0 -> "ST_DWithin(" + pair + pick(", 0)", ", 150000)", ", 111250, false)", ", NULL)");
      case 1 -> "ST_Distance(" + pair + ") " + pick("<", "<=", ">") + pick(" 0", " 150000", " -1");
      case 2 -> "ST_Relate(" + pair + pick(", 'T*F**F***')", ", 'FF*FF****')", ", '*T*******')");
      case 3 -> "ST_Intersects(" + pair + ")";
      default ->
          "ST_"
              + pick(
                  "Within",
                  "Contains",
                  "Covers",
                  "CoveredBy",
                  "Touches",
                  "Crosses",
                  "Overlaps",
                  "Equals",
                  "Disjoint",
                  "ContainsProperly")
              + "("
              + pair
              + ")";
    };
  }

  private String comparison() {
    return pick(" = ", " <> ", " < ", " <= ", " > ", " >= ");
  }

  private String condition(String t, int depth) {
    if (depth > 0 && random.nextInt(3) > 0) {
      return random.nextInt(3) == 0
          ? "NOT (" + condition(t, depth - 1) + ")"
          : "("
              + condition(t, depth - 1)
              + pick(" AND ", " OR ", " OR ")
              + condition(t, depth - 1)
              + ")";
    }
    return switch (random.nextInt(10)) {
      case 0 ->
          t
              + pick("n", "x", "d")
              + comparison()
              + pick("1", "1.5", "0.1", "0e0", "NULL", t + "n", t + "x");
      case 1 ->
          t + pick("s", "m") + pick(comparison(), " LIKE ") + pick("'a'", "'1'", "'a%'", "'_'");
      case 2 ->
          t
              + "t"
              + comparison()
              + pick("'2024-01-02'", "date '2024-01-02'", "timestamptz '2024-01-01 22:00Z'");
      case 3 -> t + pick("n", "m", "geom", "id") + pick(" IS NULL", " IS NOT NULL");
      case 4 ->
          t
              + "n"
              + pick(
                  " IN (1, 2)",
                  " NOT IN (1, NULL)",
                  " BETWEEN 1 AND 2",
                  " = ANY (ARRAY[0, 3])",
                  " + 1 > 2");
      case 5 -> pick(t + "f", t + "f IS NOT TRUE", t + "f = false");
      case 6 -> t + "id" + pick(" = ", " <> ", " > ") + "'" + random.nextInt(12) + "'";
      default -> relation(t + "geom", window());
    };
  }

  private String link() {
    String shapes =
        relation(
            pick("p.geom", "p.geom", "p.geom", "ST_Centroid(p.geom)"),
            pick("q.geom", "q.geom", "q.geom", "ST_Boundary(q.geom)"));
    String values =
        pick(
            "p.n = q.n",
            "p.x = q.n",
            "p.t = q.t",
            "p.d = q.d",
            "p.id::text = q.id::text",
            "p.n < q.n",
            "p.m = q.s");
    return pick(
        shapes,
        shapes,
        shapes + " AND " + condition("q.", 0),
        shapes + " AND " + condition("p.", 0),
        shapes + pick(" AND ", " OR ") + values,
        values);
  }

  private String table(String alias) {
    String name = pick("a", "b", "c");
    return pick(
            name,
            name,
            name,
            name,
            "(SELECT * FROM " + name + " WHERE n > 0)",
            "(SELECT * FROM " + name + " ORDER BY id LIMIT 15)")
        + " "
        + alias;
  }

  private String statement() {
    String where = random.nextBoolean() ? "" : " WHERE " + condition("p.", 1);
    String join =
        " FROM "
            + table("p")
            + pick(" ", " ", " LEFT ", " LEFT ", " RIGHT ", " FULL ")
            + "JOIN "
            + table("q")
            + " ON "
            + link();
    String same = pick("a", "c", "c");
    return switch (random.nextInt(9)) {
      case 0 ->
          "SELECT "
              + pick("id", "count(*)", "id, x, d, t, m, geom")
              + " FROM "
              + table("p")
              + " WHERE "
              + condition("p.", 3);
      case 1 ->
          "SELECT id FROM "
              + table("p")
              + where
              + " ORDER BY "
              + pick(
                  "n", "x", "d", "s", "t", "m", "f", "round(ST_Distance(geom, " + window() + "))")
              + pick("", " DESC")
              + pick("", " NULLS FIRST", " NULLS LAST")
              + ", id"
              + pick("", " LIMIT 5", " LIMIT 4 OFFSET 2")
              + " --ordered";
      case 2 ->
          "SELECT p.id, q.id, q.s"
              + pick("", ", p.geom, q.geom")
              + join
              + pick(where, " WHERE q.id IS NULL");
      case 3 ->
          "SELECT "
              + pick("count(*)", "count(q.id)", "count(p.id), count(*)", "count(q.n)")
              + join
              + where;
      case 4 ->
          "SELECT "
              + pick("p.n", "q.s", "p.id")
              + ", count(*), count(q.id)"
              + join
              + where
              + " GROUP BY 1";
      case 5 ->
          "SELECT p.id FROM "
              + table("p")
              + " WHERE "
              + pick("", "NOT ")
              + "EXISTS (SELECT 1 FROM "
              + table("q")
              + " WHERE "
              + link()
              + ") AND "
              + pick("true", condition("p.", 0));
      case 6 ->
          "SELECT p.id, (SELECT count(*) FROM "
              + table("q")
              + " WHERE "
              + link()
              + ") FROM "
              + table("p")
              + where;
      case 7 ->
          "SELECT p.id, q.id, r.id"
              + join
              + " JOIN a r ON "
              + pick("r.id = q.n", relation("r.geom", "p.geom") + " AND r.n = 1")
              + where;
      default ->
          "SELECT p.id, round(near.metres), near.one FROM "
              + same
              + " p "
              + pick("", "LEFT ")
              + "JOIN LATERAL (SELECT ST_Distance(p.geom, q.geom) metres, 1 one FROM "
              + same
              + " q WHERE "
              + pick(
                  "true",
                  "q.id <> p.id",
                  "q.n = p.n",
                  "ST_DWithin(p.geom, q.geom, 120000)",
                  condition("q.", 1))
              + " ORDER BY metres LIMIT "
              + random.nextInt(4)
              + ") near ON true"
              + where;
    };
  }
}
