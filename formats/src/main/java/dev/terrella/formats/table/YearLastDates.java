package dev.terrella.formats.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.Temporal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates such as 31.01.2024 or 1/31/2024 9:30, as spreadsheets save them. */
final class YearLastDates {
  private static final Pattern DATE =
      Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4})(?: (\\d\\d?):(\\d\\d)(?::(\\d\\d))?)?");

  private YearLastDates() {}

  /** Returns the date or time in this order, or null. With points, the day always comes first. */
  static @Nullable Temporal parse(String cell, boolean dayFirst) {
    if (cell.length() < "1.1.2024".length() || !Character.isDigit(cell.charAt(0))) {
      return null;
    }
    Matcher parts = DATE.matcher(cell);
    if (!parts.matches() || (!dayFirst && parts.group(2).equals("."))) {
      return null;
    }
    try {
      LocalDate date =
          LocalDate.of(
              number(parts, 4), number(parts, dayFirst ? 3 : 1), number(parts, dayFirst ? 1 : 3));
      return parts.group(5) == null
          ? date
          : date.atTime(number(parts, 5), number(parts, 6), number(parts, 7));
    } catch (DateTimeException notADate) {
      return null;
    }
  }

  private static int number(Matcher parts, int group) {
    return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
  }
}
