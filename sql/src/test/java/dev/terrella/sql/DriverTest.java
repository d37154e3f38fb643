package dev.terrella.sql;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureSource;
import dev.terrella.Window;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.BatchUpdateException;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.sql.Statement;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

/** JDBC's own contract, and real clients of it. */
class DriverTest extends WithTables {
  private static final String ENDLESS =
      "SELECT count(*) FROM generate_series(1, 2000000000) a, cities b WHERE a * b.id < 0";

  @Test
  void aShapeCrossesAsAGeometryAsBytesOrAsText() throws Exception {
    Geometry point = new WKTReader().read("POINT(10.75 59.91)");
    try (PreparedStatement query =
        connection.prepareStatement("SELECT geom FROM cities WHERE ST_Equals(geom, ?) LIMIT ?")) {
      query.setInt(2, 5);
      for (Object shape :
          List.of(
              point,
              new WKBWriter().write(point),
              "POINT(10.75 59.91)",
              Window.point(10.75, 59.91))) {
        query.setObject(1, shape);
        ResultSet results = query.executeQuery();
        assertTrue(results.next());
        assertEquals(point, results.getObject("GEOM"));
        assertEquals(point, new WKBReader().read(results.getBytes(1)));
        assertEquals("POINT(10.75 59.91)", results.getString(1));
        assertFalse(results.next());
      }
    }
  }

  @Test
  void aTimestampKeepsItsInstantOrItsClockAsItsColumnDoes() throws SQLException {
    update("CREATE TABLE t (instant timestamptz, clock timestamp)");
    Timestamp time = Timestamp.from(Instant.parse("2024-01-31T10:00:00Z"));
    TimeZone usual = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone("America/New_York"));
    try (PreparedStatement insert =
        connection.prepareStatement(
            "INSERT INTO t (instant, clock) VALUES ($1, $1) RETURNING instant, clock")) {
      insert.setTimestamp(1, time);
      ResultSet row = insert.executeQuery();
      assertTrue(row.next());
      assertEquals(List.of(time, time), List.of(row.getTimestamp(1), row.getTimestamp(2)));
      assertEquals(
          "2024-01-31 05:00:00-05|2024-01-31 05:00:00", ask("SELECT instant, clock FROM t"));
    } finally {
      TimeZone.setDefault(usual);
    }
  }

  @Test
  void parametersAndNamesStayData() throws SQLException {
    String odd = "x'); DROP TABLE cities; -- \"? $1";
    update("CREATE TABLE \"a\"\"; b\" (\"? ' --\" text)");
    try (PreparedStatement insert =
        connection.prepareStatement(
            "INSERT INTO \"a\"\"; b\" (\"? ' --\") VALUES (? || '') /* ? */")) {
      insert.setString(1, odd);
      insert.execute();
    }
    assertEquals(
        odd + "|5", ask("SELECT \"? ' --\", (SELECT count(*) FROM cities) FROM \"a\"\"; b\""));
  }

  @Test
  void aPreparedQueryFollowsItsParametersTypesAndItsTablesColumns() throws SQLException {
    try (PreparedStatement query =
        connection.prepareStatement("SELECT *, ? + 1 FROM regions WHERE id = 'XX'")) {
      assertEquals("07001", assertThrows(SQLException.class, query::executeQuery).getSQLState());
      query.setNull(1, Types.INTEGER);
      assertEquals(List.of("XX|null|null|null|null"), rows(query.executeQuery()));
      query.setObject(1, LocalDate.of(2024, 2, 28));
      update("ALTER TABLE regions ADD extra int");
      assertEquals(List.of("XX|null|null|null|null|2024-02-29"), rows(query.executeQuery()));
      update("DROP TABLE regions");
      assertEquals("42P01", assertThrows(SQLException.class, query::executeQuery).getSQLState());
    }
  }

  @Test
  void aBatchGivesItsKeysAndIsAllOrNothing() throws SQLException {
    try (PreparedStatement insert =
        connection.prepareStatement(
            "INSERT INTO cities (id, geom) VALUES (?, ST_Point(?, 0))",
            Statement.RETURN_GENERATED_KEYS)) {
      for (Integer id : Arrays.asList(10, null)) {
        insert.setObject(1, id);
        insert.setDouble(2, 1.5);
        insert.addBatch();
      }
      assertArrayEquals(new int[] {1, 1}, insert.executeBatch());
      assertEquals(List.of("10", "11"), rows(insert.getGeneratedKeys()));
      for (int id : List.of(20, 10)) {
        insert.setInt(1, id);
        insert.addBatch();
      }
      assertEquals(
          "23505", assertThrows(BatchUpdateException.class, insert::executeBatch).getSQLState());
    }
    assertEquals("7", ask("SELECT count(*) FROM cities"));
  }

  @Test
  void aStatementStopsWhenItIsCancelledOrRunsOutOfTime() throws Exception {
    try (Statement statement = connection.createStatement()) {
      FutureTask<SQLException> running =
          new FutureTask<>(
              () -> assertThrows(SQLException.class, () -> statement.executeQuery(ENDLESS)));
      Thread thread = new Thread(running);
      thread.start();
      while (!running.isDone()) {
        statement.cancel();
        thread.join(20);
      }
      assertEquals("57014", running.get().getSQLState());
      statement.setQueryTimeout(1);
      assertThrows(SQLTimeoutException.class, () -> statement.executeQuery(ENDLESS));
      assertEquals(List.of("1"), rows(statement.executeQuery("SELECT 1")));
    }
  }

  @Test
  void everyWayThatAResultEndsFreesItsSnapshot() throws SQLException {
    try (Database db = Database.open(directory.resolve("shared.terrella"))) {
      db.load(
          "t",
          FeatureSource.of(
              IntStream.range(0, 2000)
                  .mapToObj(i -> Feature.of(i, Window.point(i / 100.0, 0).geometry()))
                  .toList()));
      String join = " FROM t a JOIN t b ON ST_DWithin(ST_Centroid(a.geom), b.geom, 1e6)";
      try (Connection shared = new TerrellaDataSource(db).getConnection()) {
        Statement statement = shared.createStatement();
        assertTrue(statement.executeQuery("SELECT b.geom" + join).next());
        assertTrue(db.openSnapshots() > 0);
        assertThrows(
            SQLException.class,
            () -> rows(statement.executeQuery("SELECT 1 / (b.id - 300)" + join)));
        assertThrows(
            SQLException.class,
            () -> statement.executeQuery("SELECT sum(1 / (b.id - 300))" + join));
        assertEquals(2, rows(statement.executeQuery("SELECT a.id" + join + " LIMIT 2")).size());
        assertEquals(0, db.openSnapshots());
        statement.executeQuery("SELECT b.geom" + join);
      }
      assertEquals(0, db.openSnapshots());
    }
  }

  @Test
  void aReaderTakesNoLockAndMakesNoFile() throws SQLException {
    connection.close();
    try (Connection reader = DriverManager.getConnection(url());
        Database writer = Database.open(file())) {
      writer.dropLayer("regions");
      assertEquals(
          List.of("null|null|cities|TABLE|null|null|null|null|null|null"),
          rows(reader.getMetaData().getTables(null, null, "%", null)));
    }
    try (Connection reader = DriverManager.getConnection(url() + "?readOnly=true");
        Statement statement = reader.createStatement()) {
      assertEquals(
          "25006",
          assertThrows(SQLException.class, () -> statement.execute("DELETE FROM cities"))
              .getSQLState());
    }
    Path none = directory.resolve("none?.terrella");
    try (Connection empty = new TerrellaDataSource(none).getConnection()) {
      assertEquals(List.of("1"), rows(empty, "SELECT 1"));
    }
    assertFalse(Files.exists(none));
    assertEquals(
        "08001",
        assertThrows(
                SQLException.class, () -> DriverManager.getConnection(url() + "?model=inline:x"))
            .getSQLState());
  }

  @Test
  void aToolCanListColumnsKeysAndIndexes() throws SQLException {
    update("CREATE INDEX ON regions (rank)");
    DatabaseMetaData about = connection.getMetaData();
    assertEquals(
        "id text, name text, rank bigint, geom geography",
        listed(about.getColumns(null, null, "reg%", "%"), "COLUMN_NAME", "TYPE_NAME"));
    assertEquals(
        "regions id",
        listed(about.getPrimaryKeys(null, null, "regions"), "TABLE_NAME", "COLUMN_NAME"));
    assertEquals(
        "id false, rank true, geom true",
        listed(
            about.getIndexInfo(null, null, "regions", false, false), "COLUMN_NAME", "NON_UNIQUE"));
  }

  private static String listed(ResultSet rows, String first, String second) throws SQLException {
    List<String> all = new ArrayList<>();
    while (rows.next()) {
      all.add(rows.getString(first) + " " + rows.getString(second));
    }
    return String.join(", ", all);
  }

  @Test
  void jdbiThroughAPoolLosesNoUpdateOfManyThreads() throws Exception {
    HikariConfig config = new HikariConfig();
    config.setJdbcUrl(url());
    config.setMaximumPoolSize(3);
    try (HikariDataSource pool = new HikariDataSource(config)) {
      Jdbi jdbi = Jdbi.create(pool);
      IntStream.range(0, 40)
          .parallel()
          .forEach(
              i ->
                  jdbi.useTransaction(
                      handle -> {
                        handle
                            .createUpdate(
                                "UPDATE cities SET people = people + :more WHERE name = :name")
                            .bind("more", 1)
                            .bind("name", "Suva")
                            .execute();
                        handle.execute(
                            "INSERT INTO cities (name, geom) VALUES (?, ST_Point(?, ?)::geography)",
                            "new",
                            i,
                            0.5);
                      }));
      assertThrows(
          IllegalStateException.class,
          () ->
              jdbi.useTransaction(
                  handle -> {
                    handle.execute("DELETE FROM cities");
                    throw new IllegalStateException("undo");
                  }));
      assertEquals(
          List.of(
              Map.of("name", "new", "count", 40L, "most", 1L),
              Map.of("name", "Suva", "count", 1L, "most", 93040L)),
          jdbi.withHandle(
              handle ->
                  handle
                      .createQuery(
                          "SELECT name, count(*), coalesce(max(people), 1) most FROM cities WHERE name IN (<names>) GROUP BY name ORDER BY 2 DESC")
                      .bindList("names", "new", "Suva")
                      .mapToMap()
                      .list()
                      .stream()
                      .map(Map::copyOf)
                      .toList()));
    }
  }
}
