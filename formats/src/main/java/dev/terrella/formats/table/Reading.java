package dev.terrella.formats.table;

import dev.terrella.formats.value.Dates;
import dev.terrella.formats.value.Json;
import dev.terrella.formats.value.Numbers;
import org.jspecify.annotations.Nullable;

/** How the bare cells of one column are read: all as text, or each as the value that it spells. */
record Reading(boolean asText, char decimalMark, boolean dayFirst) {
  static final Reading TEXT = new Reading(true, '.', false);

  /** Returns the boolean, year-first date or nested value that a cell spells, or null. */
  static @Nullable Object unambiguous(String cell) {
    if (cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false")) {
      return cell.length() == "true".length();
    }
    Object nested = nested(cell);
    return nested != null ? nested : Dates.parse(cell);
  }

  static @Nullable Object nested(String cell) {
    Object value = cell.startsWith("{") || cell.startsWith("[") ? Json.parseOrKeep(cell) : null;
    return value instanceof String ? null : value;
  }

  /** The survey has seen that a cell which spells no value stands for a missing one. */
  @Nullable Object value(String cell) {
    if (cell.isEmpty()) {
      return null;
    } else if (asText) {
      return TextGuard.remove(cell);
    }
    String plain = LocalNumbers.plain(cell, decimalMark);
    if (plain != null) {
      return Numbers.narrowest(plain);
    }
    Object value = unambiguous(cell);
    return value != null ? value : YearLastDates.parse(cell, dayFirst);
  }
}
