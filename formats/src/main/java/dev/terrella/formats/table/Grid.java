package dev.terrella.formats.table;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Rows of cells that can be read more than once. */
public interface Grid {
  /** The {@link #delimiter} of a sheet, whose cells are apart and have types of their own. */
  char SHEET = 0;

  /** One pass over the rows, without the blank ones. */
  interface Pass extends Closeable {
    /** Returns the next row, or null at the end. */
    @Nullable Line next() throws IOException;
  }

  Pass open() throws IOException;

  char delimiter();

  /** Returns what the rows' numbers count. */
  default String unit() {
    return delimiter() == SHEET ? "row" : "line";
  }
}
