package dev.terrella.tests.benchmark.engines;

import dev.terrella.Feature;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * Points in SQLite's R*Tree, with their exact coordinates beside its rounded boxes. A write-ahead
 * log that is synced at each commit is SQLite's fastest way to be as durable as Terrella.
 */
public final class SqliteRTree implements AutoCloseable {
  private final Connection connection;
  private final PreparedStatement insert;

  public SqliteRTree(Path newFile) throws SQLException {
    connection = DriverManager.getConnection("jdbc:sqlite:" + newFile);
    try (Statement statement = connection.createStatement()) {
      statement.execute("pragma journal_mode = wal");
      statement.execute("pragma synchronous = full");
      statement.execute("pragma cache_size = -262144");
      statement.execute("create virtual table points using rtree(id, x0, x1, y0, y1, +lon, +lat)");
    }
    connection.setAutoCommit(false);
    insert = connection.prepareStatement("insert into points values (?1, ?2, ?2, ?3, ?3, ?2, ?3)");
  }

  /** Inserts points in one transaction. */
  public void commit(List<Feature> points) throws SQLException {
    for (Feature point : points) {
      Coordinate at = point.geometry().getCoordinate();
      insert.setLong(1, point.id().asLong());
      insert.setDouble(2, at.x);
      insert.setDouble(3, at.y);
      insert.addBatch();
    }
    insert.executeBatch();
    connection.commit();
  }

  /** Counts the rows of a table in any SQLite file, such as a GeoPackage. */
  public static long count(Path file, String table) throws SQLException {
    try (Connection reader = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement statement = reader.createStatement();
        ResultSet count = statement.executeQuery("select count(*) from " + table)) {
      count.next();
      return count.getLong(1);
    }
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
