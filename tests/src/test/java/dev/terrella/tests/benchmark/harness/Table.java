package dev.terrella.tests.benchmark.harness;

import java.io.PrintStream;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A Markdown table that is printed row by row. One with no rows prints nothing. */
public final class Table {
  private final PrintStream out;
  private final String title;
  private final List<String> columns;
  private boolean started;

  Table(PrintStream out, String title, Object... columns) {
    this.out = out;
    this.title = title;
    this.columns = cells(columns);
  }

  /** Prints a row. A collection among the values gives a cell for each of its elements. */
  public void row(Object... values) {
    if (!started) {
      started = true;
      out.print("\n### " + title + "\n\n");
      print(columns);
      out.println("|---" + "|--:".repeat(columns.size() - 1) + "|");
    }
    print(cells(values));
  }

  private void print(List<String> cells) {
    out.println("| " + String.join(" | ", cells) + " |");
  }

  private static List<String> cells(Object... values) {
    return Arrays.stream(values)
        .<Object>flatMap(
            value -> value instanceof Collection<?> all ? all.stream() : Stream.of(value))
        .map(Table::cell)
        .toList();
  }

  private static String cell(Object value) {
    if (value instanceof Double number) {
      return figure(number);
    }
    boolean whole = value instanceof Long || value instanceof Integer;
    return whole ? NumberFormat.getIntegerInstance(Locale.ROOT).format(value) : value.toString();
  }

  /** Writes a measurement with about three significant digits. */
  public static String figure(double value) {
    int decimals = value >= 100 ? 0 : value >= 10 ? 1 : value >= 0.1 ? 2 : 3;
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }
}
