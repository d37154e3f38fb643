package dev.terrella.tests.benchmark.engines;

import dev.terrella.Feature;
import dev.terrella.tests.benchmark.harness.Job;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Points and their properties in a table of SQLite, which is mapped into memory and analysed. */
public final class SqliteRows implements AutoCloseable {
  private final Connection connection;

  public SqliteRows(Path file, Stream<Feature> features, String indexed) throws SQLException {
    connection = DriverManager.getConnection("jdbc:sqlite:" + file);
    execute("PRAGMA mmap_size = 2000000000");
    execute("PRAGMA locking_mode = EXCLUSIVE");
    connection.setAutoCommit(false);
    Iterator<Feature> rest = features.iterator();
    Feature first = rest.next();
    Set<String> names = first.properties().keySet();
    execute("CREATE TABLE trips (id INTEGER PRIMARY KEY, " + String.join(", ", names) + ", x, y)");
    try (PreparedStatement insert =
        connection.prepareStatement(
            "INSERT INTO trips VALUES (?" + ", ?".repeat(names.size() + 2) + ")")) {
      insert(insert, first);
      while (rest.hasNext()) {
        insert(insert, rest.next());
      }
    }
    execute("CREATE INDEX ordered ON trips (" + indexed + ")");
    execute("ANALYZE");
    connection.commit();
  }

  private static void insert(PreparedStatement insert, Feature feature) throws SQLException {
    int column = 1;
    insert.setLong(column++, feature.id().asLong());
    for (Object value : feature.properties().values()) {
      insert.setObject(column++, value instanceof LocalDate day ? day.toEpochDay() : value);
    }
    insert.setDouble(column++, feature.geometry().getCoordinate().x);
    insert.setDouble(column, feature.geometry().getCoordinate().y);
    insert.executeUpdate();
  }

  private void execute(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  /**
   * Returns a job that runs a prepared query for each row of parameters, and reads every column.
   */
  public Job job(String sql, List<List<Long>> parameters) throws SQLException {
    PreparedStatement query = connection.prepareStatement(sql);
    int columns = query.getMetaData().getColumnCount();
    return answer -> {
      for (List<Long> values : parameters) {
        for (int i = 0; i < values.size(); i++) {
          query.setLong(i + 1, values.get(i));
        }
        try (ResultSet rows = query.executeQuery()) {
          while (rows.next()) {
            answer.add(
                rows.getLong(1), columns > 1 ? rows.getString(2).length() + rows.getLong(3) : 0);
          }
        }
      }
    };
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
