package dev.terrella.formats.columns;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One row of a table. */
@FunctionalInterface
public interface Cells {
  /** What programs write in place of a coordinate that they lack, in lower case. */
  Set<String> MISSING =
      Set.of(
          "", "na", "n/a", "n.a.", "#n/a", "<na>", "nan", "null", "<null>", "(null)", "none", "nil",
          "\\n", "missing", "unknown", ".", "?");

  /** Returns a cell as a number, as text with no spaces around it, or as null. */
  @Nullable Object get(int column);

  /** Returns a cell as text, which is empty for null. */
  default String text(int column) {
    Object cell = get(column);
    return cell == null ? "" : cell.toString();
  }

  /** Tells whether a cell is empty, or says that it has no value. */
  default boolean isMissing(int column) {
    return isMissing(text(column));
  }

  static boolean isMissing(String cell) {
    return cell.length() < 8 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }
}
