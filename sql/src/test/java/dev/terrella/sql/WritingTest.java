package dev.terrella.sql;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

/** Statements that write, and transactions. */
class WritingTest extends WithTables {
  @Test
  void rowsAreInsertedUpdatedAndDeletedAsSqlSays() throws SQLException {
    assertEquals(
        "6|Nadi",
        ask("INSERT INTO cities (name, people) VALUES ('Nadi', '42') RETURNING id, name"));
    assertEquals(
        3,
        update(
            "UPDATE cities c SET region = r.name, people = people + rank FROM regions r WHERE ST_Within(c.geom, r.geom)"));
    assertEquals(
        1, update("DELETE FROM cities USING regions r WHERE region = r.name AND rank = 2"));
    assertEquals(
        "1|Norway|700001; 2|Norway|290001; 4|SE|null; 5|null|93000; 6|null|42",
        ask("SELECT id, region, people FROM cities ORDER BY id"));
    assertEquals(5, update("UPDATE cities SET area = 1 FROM regions"));
  }

  @Test
  void aStatementNeverSeesItsOwnWrites() throws SQLException {
    assertEquals(
        5,
        update(
            "INSERT INTO cities (people) SELECT (SELECT count(*) FROM cities d WHERE d.id >= c.id) FROM cities c ORDER BY id"));
    assertEquals("5; 4; 3; 2; 1", ask("SELECT people FROM cities WHERE id > 5 ORDER BY id"));
    update(
        "UPDATE cities c SET people = (SELECT people FROM cities d WHERE d.id = c.id - 1) WHERE id > 6");
    assertEquals("5; 5; 4; 3; 2", ask("SELECT people FROM cities WHERE id > 5 ORDER BY id"));
  }

  @Test
  void aResultStaysAsItWasWhileItsConnectionWrites() throws SQLException {
    for (boolean autoCommit : List.of(true, false)) {
      connection.setAutoCommit(autoCommit);
      update("UPDATE cities SET people = 1");
      try (Statement statement = connection.createStatement()) {
        ResultSet results =
            statement.executeQuery(
                "SELECT (SELECT sum(people) FROM cities d WHERE d.id = i) FROM generate_series(1, 3) i");
        update("UPDATE cities SET people = 2");
        assertEquals(List.of("1", "1", "1"), rows(results));
      }
    }
  }

  @Test
  void othersSeeATransactionOnlyOnceItIsCommitted() throws SQLException {
    try (Connection other = DriverManager.getConnection(url())) {
      connection.setAutoCommit(false);
      update("DROP TABLE regions");
      update("DELETE FROM cities");
      assertEquals("0", ask("SELECT count(*) FROM cities"));
      assertEquals(List.of("5"), rows(other, "SELECT count(*) FROM cities"));
      connection.rollback();
      assertEquals("20", ask("SELECT count(*) FROM cities, regions"));
      update("DELETE FROM cities WHERE capital");
      connection.commit();
      assertEquals(List.of("3"), rows(other, "SELECT count(*) FROM cities"));
    }
  }

  @Test
  void aStatementThatFailsHalfDoneLeavesNothing() throws SQLException {
    assertEquals("23505", failure("INSERT INTO cities (id) VALUES (7), (1)").getSQLState());
    assertEquals("5", ask("SELECT count(*) FROM cities"));
    update("BEGIN");
    update("INSERT INTO cities (id) VALUES (8)");
    assertEquals(
        "22P02", failure("INSERT INTO cities (people) VALUES (1), ('many')").getSQLState());
    assertEquals("6", ask("SELECT count(*) FROM cities"));
    assertEquals("23505", failure("INSERT INTO cities (id) VALUES (7), (1)").getSQLState());
    assertEquals("25P02", failure("SELECT 1").getSQLState());
    assertEquals("25P02", failure("COMMIT").getSQLState());
    assertEquals("5", ask("SELECT count(*) FROM cities"));
  }

  @Test
  void aSerialTransactionReadsOneStateAndASecondWriterIsToldOfTheLock() throws Exception {
    connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
    connection.setAutoCommit(false);
    ask("SELECT 1 FROM cities");
    FutureTask<String> writer =
        new FutureTask<>(
            () -> {
              try (Connection other = DriverManager.getConnection(url() + "?wait=0");
                  Statement statement = other.createStatement()) {
                return assertThrows(
                        SQLException.class, () -> statement.execute("DELETE FROM cities"))
                    .getSQLState();
              }
            });
    new Thread(writer).start();
    assertEquals("55P03", writer.get());
  }

  @Test
  void aTableKeepsItsColumnsAndTheirTypes() throws SQLException {
    update("CREATE TABLE t (d date, n numeric(9, 2), at timestamptz, u uuid, b bytea)");
    update("ALTER TABLE t ADD COLUMN seen timestamp");
    assertEquals("", ask("SELECT d + 1, seen FROM t WHERE id = 'a'"));
    update(
        "INSERT INTO t (d, n, at, u, b) VALUES ('2024-01-02', 0.10, '2024-01-02 03:04:05.678901+02', '00000000-0000-0000-0000-00000000000a', X'01')");
    update("CREATE TABLE copy AS SELECT *, 1 AS extra FROM t");
    assertEquals(
        "1|2024-01-02|0.10|2024-01-02 03:04:05.678901+02|00000000-0000-0000-0000-00000000000a|\\x01|null|1|null",
        ask("SELECT * FROM copy"));
    update("CREATE INDEX ON copy (d)");
    update("CREATE INDEX shapes ON copy USING gist (geom)");
    update("DROP INDEX copy_d_idx");
    assertEquals("42704", failure("DROP INDEX copy_d_idx").getSQLState());
    assertEquals("42P07", failure("CREATE TABLE COPY (a int)").getSQLState());
  }

  @Test
  void valuesInADeclaredOrderThatTheTableDoesNotHaveAreRefused() throws SQLException {
    update("CREATE TABLE t (name text, geom geography)");
    assertTrue(
        failure("INSERT INTO t VALUES ('a', 'POINT(1 2)')")
            .getMessage()
            .endsWith("give a value for each of id, name, geom"));
  }

  @Test
  void mixedAndNestedPropertiesAreTextAndAnUpdateKeepsThem() throws SQLException {
    try (Database db = Database.open(directory.resolve("mixed.terrella"));
        Connection shared = new TerrellaDataSource(db).getConnection()) {
      Feature second =
          Feature.of(
              FeatureId.of("b"),
              null,
              Map.of("m", "x", "n", 2.5, "id", 9L, "N", true, "tags", Map.of("k", List.of(1L))));
      db.write(
          tx -> {
            tx.put("t", Feature.of(FeatureId.of(1), null, new TreeMap<>(Map.of("m", 7L, "n", 1L))));
            tx.put("t", second);
          });
      assertEquals(
          List.of("1|7|1|null|null|null", "b|x|2.5|9|true|{\"k\":[1]}"),
          rows(shared, "SELECT id, m, n_, id_, n__, tags FROM t ORDER BY id"));
      assertEquals(
          "42703",
          assertThrows(SQLException.class, () -> rows(shared, "SELECT \"N\" FROM t"))
              .getSQLState());
      try (Statement statement = shared.createStatement()) {
        assertEquals(2, statement.executeUpdate("UPDATE t SET tags = tags, m = m"));
      }
      assertEquals(second, db.layer("t").get(FeatureId.of("b")).orElseThrow());
      assertEquals(7L, db.layer("t").get(FeatureId.of(1)).orElseThrow().properties().get("m"));
    }
  }
}
