package dev.terrella.formats.value;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** Dates and times to and from text. Only forms that start with the year are unambiguous. */
public final class Dates {
  private static final int DATE_CHARS = "2000-01-31".length();

  private Dates() {}

  /** Returns ISO 8601 text, which for a time always has the seconds. */
  public static String text(Temporal time) {
    if (time instanceof LocalDateTime) {
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
    }
    return time instanceof OffsetDateTime
        ? DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time)
        : time.toString();
  }

  /** Reads ISO 8601, also with slashes in the date or a space before the time, or gives null. */
  public static @Nullable Temporal parse(String text) {
    if (text.length() < DATE_CHARS
        || (text.charAt(4) != '-' && text.charAt(4) != '/')
        || text.charAt(7) != text.charAt(4)
        || !Character.isDigit(text.charAt(0))) {
      return null;
    }
    String date = text.substring(0, DATE_CHARS).replace('/', '-');
    try {
      if (text.length() == DATE_CHARS) {
        return LocalDate.of(digits(date, 0, 4), digits(date, 5, 7), digits(date, 8, 10));
      } else if (text.charAt(DATE_CHARS) != 'T' && text.charAt(DATE_CHARS) != ' ') {
        return null;
      }
      String time = text.substring(DATE_CHARS + 1);
      int sign = Math.max(time.indexOf('+'), time.indexOf('-'));
      if (sign < 0 && !time.endsWith("Z")) {
        return LocalDateTime.parse(date + 'T' + time);
      }
      if (sign >= 0 && time.length() - sign == "+0100".length()) {
        time = time.substring(0, sign + 3) + ':' + time.substring(sign + 3);
      }
      return OffsetDateTime.parse(date + 'T' + time);
    } catch (DateTimeException notADate) {
      return null;
    }
  }

  private static int digits(String text, int from, int to) {
    int number = 0;
    for (int i = from; i < to; i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        throw new DateTimeException("not a digit");
      }
      number = 10 * number + digit;
    }
    return number;
  }

  /** Returns the date or time that the text spells, or else the text. */
  public static Object parseOrKeep(String text) {
    Temporal time = parse(text);
    return time == null ? text : time;
  }
}
