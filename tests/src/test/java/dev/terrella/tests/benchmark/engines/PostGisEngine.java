package dev.terrella.tests.benchmark.engines;

import dev.terrella.tests.benchmark.data.RealData;
import dev.terrella.tests.benchmark.harness.Job;
import java.io.IOException;
import java.sql.Array;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.WKBWriter;

/** PostGIS geography under GiST indexes. A workload is one statement, so it has one round trip. */
public final class PostGisEngine implements Engine, AutoCloseable {
  private static final String CANCELLED = "57014";
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** Makes the statement's parameter a table, w, whose shapes are parsed once. */
  private static final String GIVEN =
      "with w as materialized (select id, ST_GeogFromWKB(wkb) g"
          + " from unnest(?::bytea[]) with ordinality given(wkb, id)) ";

  private final RealData data;
  private final int timeoutSeconds;
  private final Connection connection;
  private final Set<String> tables = new HashSet<>();

  public PostGisEngine(RealData data, int timeoutSeconds)
      throws IOException, InterruptedException, SQLException {
    this.data = data;
    this.timeoutSeconds = timeoutSeconds;
    connection = PostgresServer.start();
    execute("create extension postgis");
    // The planner cannot estimate windows that are parameters, and would scan a small table.
    execute("set enable_seqscan = off");
  }

  @Override
  public String name() {
    return "PostGIS";
  }

  @Override
  public Job intersecting(String set, List<Geometry> windows) throws SQLException {
    return query(
        windows, "select t.id from w join " + table(set) + " t on ST_Intersects(w.g, t.g)");
  }

  @Override
  public Job countriesAt(List<Coordinate> positions) throws SQLException {
    return query(
        points(positions),
        "select c.id from w, lateral (select distinct id from "
            + (table("countries") + " t where ST_Intersects(t.g, w.g)) c"));
  }

  @Override
  public Job nearest(List<Coordinate> centres, int neighbours) throws SQLException {
    return query(
        points(centres),
        "select n.id from w, lateral (select id from "
            + (table("points") + " t order by t.g <-> w.g limit " + neighbours + ") n"));
  }

  @Override
  public Job within(List<Coordinate> centres, Reach reach) throws SQLException {
    return query(
        points(centres),
        ("select t.id from w join " + table("points") + " t")
            + (" on ST_DWithin(t.g, w.g, " + reach.metres() + ", " + !reach.onSphere() + ")"));
  }

  @Override
  public Job join() throws SQLException {
    return query(
        List.of(),
        ("select distinct (p.id << 32) + c.id from " + table("countries") + " c")
            + (" join " + table("points") + " p on ST_Intersects(c.g, p.g)"));
  }

  private Job query(List<Geometry> given, String select) throws SQLException {
    Array parameter = wkb(given);
    return answer -> {
      try (PreparedStatement statement = connection.prepareStatement(GIVEN + select)) {
        statement.setQueryTimeout(timeoutSeconds);
        statement.setArray(1, parameter);
        try (ResultSet rows = statement.executeQuery()) {
          while (rows.next()) {
            answer.add(rows.getLong(1));
          }
        }
      } catch (SQLException e) {
        throw CANCELLED.equals(e.getSQLState()) ? new Job.TimedOut(e) : e;
      }
    };
  }

  /** Loads a set unless it is loaded. Countries are subdivided, as PostGIS's manual advises. */
  private String table(String set) throws SQLException {
    if (tables.add(set)) {
      boolean subdivide = set.equals("countries");
      List<Geometry> shapes =
          data.shapes(set).stream()
              .map(shape -> subdivide ? FACTORY.buildGeometry(FlatMap.repair(shape)) : shape)
              .toList();
      String column =
          subdivide ? "ST_Subdivide(ST_Segmentize(g::geometry, 0.1), 128)::geography g" : "g";
      String create = "create table " + set + " as " + GIVEN + "select id, " + column + " from w";
      try (PreparedStatement statement = connection.prepareStatement(create)) {
        statement.setArray(1, wkb(shapes));
        statement.execute();
      }
      execute("create index " + set + "_g on " + set + " using gist (g)");
      execute("cluster " + set + " using " + set + "_g");
      execute("vacuum analyze " + set);
    }
    return set;
  }

  private Array wkb(List<Geometry> shapes) throws SQLException {
    WKBWriter writer = new WKBWriter();
    return connection.createArrayOf(
        "bytea", shapes.stream().map(writer::write).toArray(byte[][]::new));
  }

  private static List<Geometry> points(List<Coordinate> positions) {
    return positions.stream().<Geometry>map(FACTORY::createPoint).toList();
  }

  private void execute(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
