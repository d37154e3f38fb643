package dev.terrella.formats.columns;

import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Failures;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns of an angle's whole degrees, its minutes and perhaps its seconds. */
record Sexagesimal(Column degrees, Column minutes, @Nullable Column seconds) {

  /** Finds the minutes by their name, or by their place after the degrees. Gives null for none. */
  static @Nullable Sexagesimal find(Columns columns, Column degrees, Column partner) {
    if (degrees.kind() != Column.Kind.ANGLE || !isWhole(columns, degrees)) {
      return null;
    }
    Column minutes = part(columns, degrees, partner, 1, Vocabulary.MINUTES);
    if (minutes == null) {
      if (mayHaveMinutes(columns, degrees, partner) && mayHaveMinutes(columns, partner, degrees)) {
        columns.notices.add(
            "the coordinates are read as whole degrees; if the columns after them hold minutes,"
                + " call those lat_min and lon_min");
      }
      return null;
    }
    Column seconds = part(columns, degrees, partner, 2, Vocabulary.SECONDS);
    if (seconds == null && minutes.index() != degrees.index() + 1) {
      columns.notices.add(
          minutes + " is read as the minutes of " + degrees + "; if it is not, rename it");
    }
    return new Sexagesimal(degrees, minutes, seconds);
  }

  /** Degrees with a fraction have no minutes, and "lat_min" beside "lat_max" is a minimum. */
  private static boolean isWhole(Columns columns, Column degrees) {
    return columns.where(other -> other.serves(degrees, Set.of("max"))).isEmpty()
        && columns.cells(degrees).stream()
            .noneMatch(cell -> Math.abs(Angles.parse(cell, degrees.axis() == Axis.X) % 1) > 0);
  }

  private static @Nullable Column part(
      Columns columns, Column degrees, Column partner, int step, Set<String> role) {
    List<Column> named = columns.where(other -> other.serves(degrees, role));
    if (!named.isEmpty()) {
      return named.get(0);
    }
    return follows(columns, degrees, step, role) && follows(columns, partner, step, role)
        ? columns.all.get(degrees.index() + step)
        : null;
  }

  /** The role may be in the name, or in a row of units below it. */
  private static boolean follows(Columns columns, Column degrees, int step, Set<String> role) {
    int index = degrees.index() + step;
    if (index >= columns.all.size()) {
      return false;
    }
    Column column = columns.all.get(index);
    List<String> unit =
        columns.sample.isEmpty() ? List.of() : Vocabulary.words(columns.sample.get(0).text(index));
    return (column.axes().isEmpty() || column.axes().equals(degrees.axes()))
        && (column.has(role) || !Collections.disjoint(unit, role));
  }

  private static boolean mayHaveMinutes(Columns columns, Column degrees, Column partner) {
    int index = degrees.index() + 1;
    if (index == partner.index() || index == columns.all.size() || !isWhole(columns, degrees)) {
      return false;
    }
    List<String> cells = columns.cells(columns.all.get(index));
    return !cells.isEmpty()
        && cells.stream().allMatch(cell -> Math.abs(Angles.parse(cell, true)) < 60);
  }

  /** Returns the angle of a row, given its degrees. */
  double read(Cells row, double whole) {
    if (row.isMissing(minutes.index())) {
      return whole;
    }
    String rest =
        seconds == null || row.isMissing(seconds.index())
            ? text(row, minutes)
            : text(row, minutes) + " " + text(row, seconds);
    // A sign may be on every part, or on the first that is not zero.
    boolean signedRest = rest.contains("-") && whole <= 0;
    String unsigned = signedRest ? rest.replace("-", "") : rest;
    double size = Angles.parse((long) Math.abs(whole) + " " + unsigned, true);
    if (Double.isNaN(size) || whole % 1 != 0) {
      throw new BadRow(
          (Failures.quote(row.text(degrees.index()) + " " + rest) + " in " + degrees)
              + (" and " + minutes + " are not degrees and minutes"));
    }
    return row.text(degrees.index()).startsWith("-") || whole < 0 || signedRest ? -size : size;
  }

  private static String text(Cells row, Column column) {
    return row.text(column.index()).replaceFirst("([.,]0+)?['′\"″]?$", "");
  }
}
