package dev.terrella.formats.columns;

import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Notices;
import org.jspecify.annotations.Nullable;

/** One coordinate of each row: its column, and those of its minutes, seconds and hemisphere. */
final class Ordinate {
  final Column column;
  private final Axis axis;
  private final Notices notices;
  private final @Nullable Sexagesimal parts;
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
    parts = angle ? Sexagesimal.find(columns, column, partner) : null;
    hemisphere = angle ? Hemispheres.column(columns, column, partner, axis) : null;
    backward = angle && Hemispheres.ofHeader(columns, column, partner, axis) < 0;
    if (angle && hemisphere == null && !backward) {
      Hemispheres.noteUnused(columns, column, axis);
    }
    radians = !column.isLength() && angle && column.has(Vocabulary.RADIANS);
  }

  /** Returns the row's value, or NaN if its cell is no such coordinate. */
  double read(Cells row) {
    Object cell = row.get(column.index());
    double value =
        cell instanceof Number number
            ? number.doubleValue()
            : cell == null ? Double.NaN : Angles.parse(cell.toString(), axis == Axis.X);
    if (Double.isNaN(value) || (parts == null && hemisphere == null && !backward && !radians)) {
      return value;
    }
    value = radians ? Math.toDegrees(value) : parts == null ? value : parts.read(row, value);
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

  private double inHemisphere(Cells row, Column sides, double value, boolean lettered) {
    String cell = row.text(sides.index());
    int side =
        switch (cell) {
          case "1", "+1" -> 1;
          case "-1" -> -1;
          default -> Hemispheres.ofCell(cell, column, axis);
        };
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
