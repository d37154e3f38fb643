package dev.terrella.sql;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a connection to a new database of cities and regions. */
abstract class WithTables {
  static final String TABLES =
      """
      CREATE TABLE cities (id bigint PRIMARY KEY, name text, people bigint, area float8, capital boolean, region text, geom geography(Point, 4326));
      INSERT INTO cities VALUES
        (1, 'Oslo', 700000, 454.5, true, 'NO', ST_Point(10.75, 59.91)),
        (2, 'Bergen', 290000, 465, false, 'NO', 'POINT(5.32 60.39)'),
        (3, 'Suva', 93000, NULL, true, 'FJ', 'POINT(178.44 -18.14)'),
        (4, 'Malmö', NULL, 2.5, NULL, 'SE', 'POINT(13 55.6)'),
        (5, NULL, 93000, 1000, false, NULL, NULL);
      CREATE TABLE regions (id text, name text, rank int, geom geography);
      INSERT INTO regions VALUES
        ('NO', 'Norway', 1, 'POLYGON((4 58, 12 58, 12 65, 4 65, 4 58))'),
        ('FJ', 'Fiji', 2, 'POLYGON((176 -20, -178 -20, -178 -15, 176 -15, 176 -20))'),
        ('IS', 'Iceland', 2, 'POLYGON((-25 63, -13 63, -13 67, -25 67, -25 63))'),
        ('XX', NULL, NULL, NULL);
      """;

  @TempDir Path directory;
  Connection connection;

  @BeforeEach
  void connect() throws SQLException {
    connection = DriverManager.getConnection(url());
    Script script = new Script();
    script.add(TABLES);
    for (Optional<String> next = script.next(); next.isPresent(); next = script.next()) {
      update(next.get());
    }
  }

  @AfterEach
  void disconnect() throws SQLException {
    connection.close();
  }

  Path file() {
    return directory.resolve("test.terrella");
  }

  String url() {
    return "jdbc:terrella:" + file();
  }

  int update(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      return statement.executeUpdate(sql);
    }
  }

  /** Returns the rows between semicolons. */
  String ask(String sql) throws SQLException {
    return String.join("; ", rows(connection, sql));
  }

  SQLException failure(String sql) {
    return assertThrows(
        SQLException.class,
        () -> {
          try (Statement statement = connection.createStatement()) {
            if (statement.execute(sql)) {
              rows(statement.getResultSet());
            }
          }
        });
  }

  static List<String> rows(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      return rows(statement.executeQuery(sql));
    }
  }

  /** Returns each row as its values between bars, with fractions to nine digits. */
  static List<String> rows(ResultSet results) throws SQLException {
    List<String> rows = new ArrayList<>();
    while (results.next()) {
      List<String> row = new ArrayList<>();
      for (int i = 1; i <= results.getMetaData().getColumnCount(); i++) {
        row.add(
            results.getObject(i) instanceof Double real && Double.isFinite(real)
                ? new BigDecimal(real, new MathContext(9)).stripTrailingZeros().toPlainString()
                : String.valueOf(results.getString(i)));
      }
      rows.add(String.join("|", row));
    }
    return rows;
  }
}
