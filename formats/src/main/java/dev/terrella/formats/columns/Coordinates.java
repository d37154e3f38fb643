package dev.terrella.formats.columns;

import org.jspecify.annotations.Nullable;

/** The columns that give each row of a table its position. Any thread may read a row. */
public sealed interface Coordinates permits TwoColumns, OneColumn {
  /**
   * Finds the columns of longitude and latitude, or gives null. It refuses a table that leaves the
   * choice open.
   *
   * @param longitude the column that the user named, if any
   * @param projected whether the table's system is known, so that eastings come before longitudes
   */
  static @Nullable Coordinates inTwoColumns(
      Columns columns, @Nullable String longitude, @Nullable String latitude, boolean projected) {
    Column x = columns.given(longitude, Axis.X);
    Column y = columns.given(latitude, Axis.Y);
    return OneColumn.isGiven(columns, x, y) ? null : new Choice(columns, projected).find(x, y);
  }

  /**
   * Finds a column that holds both coordinates, or gives null. A user who names it as just one of
   * them says that this one comes first.
   */
  static @Nullable Coordinates inOneColumn(
      Columns columns, @Nullable String longitude, @Nullable String latitude) {
    return OneColumn.find(
        columns, columns.given(longitude, Axis.X), columns.given(latitude, Axis.Y));
  }

  /** Returns the column of the longitude or easting. */
  int x();

  /** Returns the column of the latitude or northing, which may be the same. */
  int y();

  /**
   * Returns a row's x and y, or null if it lacks both.
   *
   * @throws dev.terrella.formats.io.BadRow if they are anything else
   */
  double @Nullable [] position(Cells row);
}
