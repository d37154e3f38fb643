package dev.terrella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command sql. */
class SqlTest {
  @TempDir Path folder;
  private Path db;

  @BeforeEach
  void fill() {
    db = folder.resolve("a.terrella");
    String script =
        """
        -- A comment; and a quote: '
        CREATE TABLE t (name text, day date, geom geography);
        INSERT INTO t (name, day, geom) SELECT 'a;' || i, date '2024-01-01' + i, ST_Point(i / 100.0, 1)
        FROM generate_series(1, 2500) i
        """;
    assertEquals(List.of(), Run.with(script, false, "sql", db).lines());
  }

  @Test
  void aResultIsPrintedInEachFormat() {
    String query = "SELECT id, name, '=1' AS sum, geom FROM t WHERE id = 2";
    assertEquals(
        List.of("id\tname\tsum\tgeom", "2\ta;2\t=1\tPOINT(0.02 1)"),
        Run.of("sql", db, query).lines());
    assertEquals(
        List.of("id,name,sum,geom", "2,a;2,'=1,POINT (0.02 1)"),
        Run.of("sql", db, query, "--format", "csv").lines().stream()
            .map(line -> line.replace("\"", ""))
            .toList());
    assertEquals(List.of("2"), Run.of("sql", db, query, "--format", "ids").lines());
    assertEquals(
        List.of(
            "{\"type\":\"Feature\",\"id\":2,\"properties\":{\"name\":\"a;2\",\"sum\":\"=1\"},\"geometry\":{\"type\":\"Point\",\"coordinates\":[0.02,1]}}"),
        Run.of("sql", db, query, "--format", "ndjson").lines());
    assertEquals(
        List.of("count"),
        Run.of("sql", db, "SELECT count(*) FROM t HAVING false", "--format", "csv").lines());
  }

  @ParameterizedTest
  @ValueSource(strings = {"geojson", "csv", "fgb", "gpkg", "parquet"})
  void aLongResultIsWrittenAsAFileThatLoadsBack(String extension) {
    Path file = folder.resolve("out." + extension);
    Run.of("sql", db, "SELECT id + 5 AS id, name, day, geom, random() r FROM t", "--output", file)
        .lines();
    Run.of("load", db, "back", file).lines();
    String same =
        "SELECT count(*) FROM t JOIN back b ON b.id = t.id + 5 AND b.name = t.name AND b.day = t.day AND b.geom = t.geom";
    assertEquals(List.of("count", "2500"), Run.of("sql", db, same).lines());
  }

  @Test
  void idsThatRepeatAreWrittenAsAProperty() {
    List<String> lines =
        Run.of("sql", db, "SELECT id % 2000 AS id FROM t", "--format", "ndjson").lines();
    assertEquals(
        2500, lines.stream().filter(line -> line.contains("\"properties\":{\"id\":")).count());
  }

  @Test
  void aScriptStopsAtItsFirstMistakeAndNamesThePlaceInTheWholeText() {
    String script = "BEGIN;\nDELETE FROM t; SELECT nam FROM t;\nCOMMIT;";
    Run.with(script, false, "sql", db)
        .assertRefused(1, "line 2, column 23: there is no column 'nam'; did you mean 'name'?");
    Run.with("BEGIN; DELETE FROM t;", false, "sql", db).assertRefused(1, "no COMMIT");
    assertEquals(List.of("count", "2500"), Run.of("sql", db, "SELECT count(*) FROM t").lines());
    Run.of("sql", folder.resolve("none"), "SELECT * FROM t").assertRefused(1, "there is no file");
  }

  @Test
  void aJoinThatTestsAllPairsWarns() {
    Run run =
        Run.of("sql", db, "SELECT a.id FROM t a JOIN t b ON ST_Disjoint(a.geom, b.geom) LIMIT 1");
    assertTrue(run.err().startsWith("warning: no index serves ST_Disjoint"), run.err());
  }
}
