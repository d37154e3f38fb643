package dev.terrella.tests.benchmark.sql;

import dev.terrella.sql.TerrellaDataSource;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;

/** Runs some of the twelve queries on Terrella, in a JVM of its own, and prints a line for each. */
public final class InSmallHeap {
  private InSmallHeap() {}

  /** Takes the file, and the queries' names. */
  public static void main(String[] arguments) throws IOException, SQLException {
    try (Connection connection = new TerrellaDataSource(Path.of(arguments[0])).getConnection()) {
      // The first statement loads Calcite, which the benchmark times apart.
      Outcome.of(connection, "SELECT count(*) FROM zones", 0);
      for (Analytic query : Analytic.all()) {
        if (List.of(arguments).contains(query.name())) {
          System.out.println(Outcome.of(connection, query.text(), 0).line());
        }
      }
    }
  }
}
