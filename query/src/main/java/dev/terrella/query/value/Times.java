package dev.terrella.query.value;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import org.jspecify.annotations.Nullable;

/**
 * Dates and times on one line. A time with no offset is in UTC, and a date is its midnight there.
 */
public final class Times {
  private static final long DAY_SECONDS = 86_400;
  private static final int DATE_CHARS = "2000-01-01".length();
  private static final int LONGEST_CHARS = "2000-01-01T00:00:00.000000000+00:00:00".length();

  private Times() {}

  /** Returns the time that a value is, or that it spells. */
  public static @Nullable Temporal of(@Nullable Object value) {
    return value instanceof Temporal time ? time : value instanceof String s ? parse(s) : null;
  }

  /** Reads ISO 8601 with a year of four digits, and a T or a space before any time of day. */
  public static @Nullable Temporal parse(String text) {
    if (text.length() < DATE_CHARS
        || text.length() > LONGEST_CHARS
        || text.charAt("2000".length()) != '-'
        || text.charAt("2000-01".length()) != '-') {
      return null;
    }
    String iso = text.replace(' ', 'T');
    boolean offset =
        iso.endsWith("Z")
            || iso.endsWith("z")
            || Math.max(iso.lastIndexOf('+'), iso.lastIndexOf('-')) > DATE_CHARS;
    try {
      return iso.length() == DATE_CHARS
          ? LocalDate.parse(iso)
          : offset ? OffsetDateTime.parse(iso) : LocalDateTime.parse(iso);
    } catch (DateTimeException notATime) {
      return null;
    }
  }

  static long epochSecond(Temporal time) {
    if (time instanceof LocalDate date) {
      return date.toEpochDay() * DAY_SECONDS;
    }
    return time instanceof LocalDateTime local
        ? local.toEpochSecond(ZoneOffset.UTC)
        : ((OffsetDateTime) time).toEpochSecond();
  }

  static int nano(Temporal time) {
    return time instanceof LocalDate ? 0 : time.get(ChronoField.NANO_OF_SECOND);
  }

  /** Returns the days from 1970 to a time's date in UTC. */
  public static long epochDay(Temporal time) {
    return Math.floorDiv(epochSecond(time), DAY_SECONDS);
  }

  static int compare(Temporal one, Temporal other) {
    int order = Long.compare(epochSecond(one), epochSecond(other));
    return order != 0 ? order : Integer.compare(nano(one), nano(other));
  }

  /** Tells whether one time is over before another starts. Here a date lasts its whole day. */
  public static boolean isBefore(Temporal one, Temporal other) {
    return (one instanceof LocalDate || other instanceof LocalDate)
        ? epochDay(one) < epochDay(other)
        : compare(one, other) < 0;
  }

  /** Returns a later or an earlier time, or null if it is past the last or the first year. */
  static @Nullable Temporal moved(Temporal time, TemporalAmount amount, boolean forward) {
    Temporal from =
        time instanceof LocalDate date && amount instanceof Duration ? date.atStartOfDay() : time;
    try {
      return forward ? from.plus(amount) : from.minus(amount);
    } catch (DateTimeException | ArithmeticException outOfRange) {
      return null;
    }
  }

  static Duration between(Temporal from, Temporal to) {
    return Duration.ofSeconds(epochSecond(to) - epochSecond(from), (long) nano(to) - nano(from));
  }

  /** Returns how long an amount is for comparison, with months of 30 days, as PostgreSQL does. */
  static Duration length(TemporalAmount amount) {
    return amount instanceof Period period
        ? Duration.ofDays(30 * period.toTotalMonths() + period.get(ChronoUnit.DAYS))
        : (Duration) amount;
  }
}
