package dev.terrella.tests.benchmark.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.tests.benchmark.engines.PostgresServer;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.List;
import org.h2gis.functions.factory.H2GISFunctions;
import org.locationtech.jts.geom.Geometry;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;

/** Copies Terrella's tables into PostGIS and H2GIS, and indexes them as an expert would. */
final class Peers {
  private static final int BATCH_ROWS = 2000;

  private Peers() {}

  /** The trips go in the order of their index, and a query may use every core. */
  static Connection postGis(Connection source) throws Exception {
    Connection peer = PostgresServer.start();
    execute(
        peer,
        "CREATE EXTENSION postgis; SET maintenance_work_mem = '1GB'; SET max_parallel_workers_per_gather = "
            + Runtime.getRuntime().availableProcessors());
    for (String table : Rides.COLUMNS.keySet()) {
      execute(peer, "CREATE UNLOGGED TABLE " + table + " (" + columns(table) + "geom geography)");
      PGCopyOutputStream copy =
          new PGCopyOutputStream(peer.unwrap(PGConnection.class), "COPY " + table + " FROM STDIN");
      try (Writer out = new BufferedWriter(new OutputStreamWriter(copy, UTF_8));
          Statement statement = source.createStatement()) {
        ResultSet rows = statement.executeQuery(inPlaceOrder(table));
        int geom = rows.getMetaData().getColumnCount();
        while (rows.next()) {
          for (int i = 1; i < geom; i++) {
            out.append(rows.getString(i)).append('\t');
          }
          out.append(HexFormat.of().formatHex(rows.getBytes(geom))).append('\n');
        }
      }
      execute(peer, "CREATE INDEX ON " + table + " USING gist (geom)");
      execute(peer, "VACUUM ANALYZE " + table);
    }
    return peer;
  }

  /** A window of everything walks the tree, and so gives neighbours together. */
  private static String inPlaceOrder(String table) {
    return "SELECT "
        + (table.equals("parts") ? "zone, name, geom" : "*")
        + " FROM "
        + table
        + " WHERE ST_Intersects(geom, ST_MakeEnvelope(-180, -90, 180, 90))";
  }

  private static String columns(String table) {
    return "id bigint, "
        + Rides.COLUMNS.get(table)
        + (Rides.COLUMNS.get(table).isEmpty() ? "" : ", ");
  }

  /**
   * No query needs an index of ids, which would also order its rows. None of its queries reads the
   * places.
   */
  static Connection h2Gis(Connection source, Path folder) throws SQLException {
    Connection peer =
        DriverManager.getConnection(
            "jdbc:h2:"
                + folder.resolve("h2").toAbsolutePath()
                + ";CACHE_SIZE=1000000;OPTIMIZE_REUSE_RESULTS=FALSE");
    H2GISFunctions.load(peer);
    peer.setAutoCommit(false);
    for (String table : List.of("parts", "trips")) {
      execute(
          peer, "CREATE TABLE " + table + " (" + columns(table) + "geom geometry(geometry, 4326))");
      try (Statement statement = source.createStatement()) {
        ResultSet rows = statement.executeQuery(inPlaceOrder(table));
        insert(peer, table, rows);
      }
      execute(peer, "CREATE SPATIAL INDEX ON " + table + " (geom)");
    }
    peer.setAutoCommit(true);
    execute(peer, "ANALYZE");
    return peer;
  }

  private static void insert(Connection peer, String table, ResultSet rows) throws SQLException {
    int geom = rows.getMetaData().getColumnCount();
    try (PreparedStatement insert =
        peer.prepareStatement(
            "INSERT INTO " + table + " VALUES (" + "?, ".repeat(geom - 1) + "?)")) {
      while (rows.next()) {
        for (int i = 1; i < geom; i++) {
          insert.setObject(i, rows.getObject(i));
        }
        Geometry flat = rows.getObject(geom, Geometry.class);
        insert.setObject(geom, flat);
        insert.executeUpdate();
        if (rows.getRow() % BATCH_ROWS == 0) {
          peer.commit();
        }
      }
    }
    peer.commit();
  }

  static void execute(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }
}
