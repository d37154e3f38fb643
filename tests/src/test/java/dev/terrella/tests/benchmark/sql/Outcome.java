package dev.terrella.tests.benchmark.sql;

import dev.terrella.tests.benchmark.harness.Table;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * How a query went.
 *
 * @param millis the least time of its runs, or how long it ran before it failed
 * @param failure its SQLState, or nothing if it gave its rows
 */
record Outcome(double millis, String failure, List<List<String>> rows) {
  private static final String TIMED_OUT = "57014";

  /** A query runs again, up to ten times, while the runs have taken less than this. */
  private static final double REPEAT_MILLIS = 3000;

  static Outcome of(Connection connection, String sql, int timeoutSeconds) {
    double least = Double.MAX_VALUE;
    double total = 0;
    List<List<String>> rows = new ArrayList<>();
    for (int run = 0; run < 10 && total < REPEAT_MILLIS; run++) {
      long start = System.nanoTime();
      try (Statement statement = connection.createStatement()) {
        statement.setQueryTimeout(timeoutSeconds);
        rows = read(statement.executeQuery(sql));
      } catch (SQLException e) {
        return new Outcome((System.nanoTime() - start) / 1e6, e.getSQLState(), List.of());
      }
      double millis = (System.nanoTime() - start) / 1e6;
      least = Math.min(least, millis);
      total += millis;
    }
    return new Outcome(least, "", rows);
  }

  private static List<List<String>> read(ResultSet results) throws SQLException {
    List<List<String>> rows = new ArrayList<>();
    while (results.next()) {
      List<String> row = new ArrayList<>();
      for (int i = 1; i <= results.getMetaData().getColumnCount(); i++) {
        row.add(String.valueOf(results.getString(i)));
      }
      rows.add(row);
    }
    return rows;
  }

  boolean answered() {
    return failure.isEmpty();
  }

  boolean timedOut() {
    return failure.equals(TIMED_OUT);
  }

  /**
   * Returns the greatest relative difference of a number from another answer's, or infinity if more
   * than numbers differ.
   */
  double differenceFrom(Outcome other) {
    double worst = rows.size() == other.rows.size() ? 0 : Double.POSITIVE_INFINITY;
    for (int row = 0; row < Math.min(rows.size(), other.rows.size()); row++) {
      for (int i = 0; i < rows.get(row).size(); i++) {
        worst = Math.max(worst, difference(rows.get(row).get(i), other.rows.get(row).get(i)));
      }
    }
    return worst;
  }

  private static double difference(String one, String other) {
    try {
      double a = Double.parseDouble(one);
      double b = Double.parseDouble(other);
      return a == b ? 0 : Math.abs(a - b) / Math.max(Math.abs(a), Math.abs(b));
    } catch (NumberFormatException text) {
      return one.equals(other) ? 0 : Double.POSITIVE_INFINITY;
    }
  }

  String line() {
    return millis
        + "\t"
        + failure
        + rows.stream().map(row -> "\t" + String.join("|", row)).collect(Collectors.joining());
  }

  static Outcome parse(String line) {
    List<String> parts = List.of(line.split("\t", -1));
    return new Outcome(
        Double.parseDouble(parts.get(0)),
        parts.get(1),
        parts.stream().skip(2).map(row -> List.of(row.split("\\|", -1))).toList());
  }

  @Override
  public String toString() {
    return answered()
        ? Table.figure(millis)
        : timedOut() ? "over " + Table.figure(millis) : "error " + failure;
  }
}
