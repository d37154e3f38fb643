package dev.terrella.formats.columns;

import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Notices;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One coordinate of each row: its column, and those of its minutes, seconds and hemisphere. */
final class Ordinate {
  final Column column;
  private final Axis axis;
  private final Notices notices;
  private final @Nullable Column minutes;
  private final @Nullable Column seconds;
  private final @Nullable Column hemisphere;
  private final boolean radians;

  /** Whether the header says that the numbers count west or south. */
  private final boolean backward;

  private volatile boolean seenSigned;
  private volatile boolean seenUnsigned;

  static Ordinate of(Columns columns, Column column, Column partner, Axis axis, boolean projected) {
    return new Ordinate(
        columns, column, partner, axis, !projected || column.kind() == Column.Kind.ANGLE);
  }

  private Ordinate(Columns columns, Column column, Column partner, Axis axis, boolean angle) {
    this.column = column;
    this.axis = axis;
    notices = columns.notices;
    minutes = angle && isWhole(columns, column) ? part(columns, column, Vocabulary.MINUTES) : null;
    seconds = minutes == null ? null : part(columns, column, Vocabulary.SECONDS);
    hemisphere = angle ? Hemispheres.column(columns, column, partner, axis) : null;
    backward = angle && Hemispheres.ofHeader(columns, column, partner, axis) < 0;
    radians = !column.isLength() && angle && column.has(Vocabulary.RADIANS);
  }

  /** Degrees with a fraction have no minutes, and "lat_min" beside "lat_max" is a minimum. */
  private static boolean isWhole(Columns columns, Column degrees) {
    return columns.where(other -> other.serves(degrees, Set.of("max"))).isEmpty()
        && columns.cells(degrees).stream()
            .noneMatch(cell -> Math.abs(Angles.parse(cell, degrees.axis() == Axis.X) % 1) > 0);
  }

  private static @Nullable Column part(Columns columns, Column degrees, Set<String> role) {
    List<Column> found = columns.where(other -> other.serves(degrees, role));
    return found.isEmpty() || degrees.kind() != Column.Kind.ANGLE ? null : found.get(0);
  }

  /** Returns the row's value, or NaN if its cell is no such coordinate. */
  double read(Cells row) {
    Object cell = row.get(column.index());
    double value =
        cell instanceof Number number
            ? number.doubleValue()
            : cell == null ? Double.NaN : Angles.parse(cell.toString(), axis == Axis.X);
    if (Double.isNaN(value) || (minutes == null && hemisphere == null && !backward && !radians)) {
      return value;
    }
    value =
        radians
            ? Math.toDegrees(value)
            : minutes == null ? value : withMinutes(row, minutes, value);
    boolean lettered = cell instanceof String text && Angles.hasHemisphere(text);
    if (hemisphere != null && !row.isMissing(hemisphere.index())) {
      return inHemisphere(row, hemisphere, value, lettered);
    } else if (lettered || value == 0) {
      return value;
    } else if (backward) {
      return countedBackward(value);
    } else if (hemisphere != null && value > 0) {
      notices.add("where " + hemisphere + " is empty, the " + axis.noun + " is read as it stands");
    }
    return value;
  }

  private double withMinutes(Cells row, Column minutes, double degrees) {
    if (row.isMissing(minutes.index())) {
      return degrees;
    }
    String rest =
        seconds == null || row.isMissing(seconds.index())
            ? part(row, minutes)
            : part(row, minutes) + " " + part(row, seconds);
    double size = Angles.parse((long) Math.abs(degrees) + " " + rest, true);
    if (Double.isNaN(size) || degrees % 1 != 0) {
      throw new BadRow(
          (Failures.quote(row.text(column.index()) + " " + rest) + " in " + column)
              + (" and " + minutes + " are not degrees and minutes"));
    }
    // The sign of "-0" counts.
    return row.text(column.index()).startsWith("-") || degrees < 0 ? -size : size;
  }

  private static String part(Cells row, Column column) {
    return row.text(column.index()).replaceFirst("([.,]0+)?['′\"″]?$", "");
  }

  private double inHemisphere(Cells row, Column sides, double value, boolean lettered) {
    String cell = row.text(sides.index());
    int side = Hemispheres.ofCell(cell, column, axis);
    if (side == 0 || (side > 0 && value < 0) || (lettered && side * value < 0)) {
      throw new BadRow(
          (sides + " holds " + Failures.quote(cell) + ", which is not the hemisphere of the ")
              + (axis.noun + " " + Failures.quote(row.text(column.index()))));
    }
    return value == 0 ? 0 : side * Math.abs(value);
  }

  /**
   * People write -77 under "°W" and mean west. Among unsigned numbers it may mean that, or east.
   */
  private double countedBackward(double value) {
    String side = axis == Axis.X ? "west" : "south";
    if (value < 0 && !seenSigned) {
      seenSigned = true;
      notices.add(
          column + " counts " + side + ", and its negative numbers are read as " + side + " too");
    } else if (value > 0 && !seenUnsigned) {
      seenUnsigned = true;
    }
    if (seenSigned && seenUnsigned) {
      throw new BadFile(
          (column
                  + " counts "
                  + side
                  + " but has numbers of both signs, so either could be "
                  + side)
              + ("; give " + axis.flag + " another column, or take the hemisphere out of the")
              + (" header and make " + side + " negative"));
    }
    return -Math.abs(value);
  }

  /** Returns the error for a cell that {@link #read} could not read. */
  BadRow unreadable(Cells row) {
    String cell = row.text(column.index());
    return new BadRow(
        column
            + (cell.isEmpty()
                ? " is empty, but the other coordinate is not"
                : " holds " + Failures.quote(cell) + ", which is not a " + axis.noun));
  }
}
