package dev.terrella.formats.columns;

import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Notices;
import org.jspecify.annotations.Nullable;

/** A column for each coordinate. */
record TwoColumns(Ordinate east, Ordinate north, Notices notices) implements Coordinates {
  @Override
  public int x() {
    return east.column.index();
  }

  @Override
  public int y() {
    return north.column.index();
  }

  @Override
  public double @Nullable [] position(Cells row) {
    double x = east.read(row);
    double y = north.read(row);
    if (!Double.isNaN(x) && !Double.isNaN(y)) {
      return new double[] {x, y};
    } else if (!row.isMissing(x()) || !row.isMissing(y())) {
      throw (Double.isNaN(x) ? east : north).unreadable(row);
    } else if (!row.text(x()).isEmpty()) {
      notices.add(
          "rows with " + Failures.quote(row.text(x())) + " for coordinates have no geometry");
    }
    return null;
  }
}
