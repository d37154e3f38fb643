package dev.terrella.tests.conditions;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.UUID;

/**
 * What the manual says of values, written as plainly as it can be. It shares no code with the
 * engine.
 */
final class Plain {
  private static final List<Class<?>> KINDS =
      List.of(Boolean.class, Number.class, Temporal.class, String.class, UUID.class);

  private Plain() {}

  /** Returns null if either is null, and NaN if they are of different kinds. */
  static Double compare(Object one, Object other) {
    if (one == null || other == null) {
      return null;
    }
    Object a = other instanceof Temporal ? asTime(one) : one;
    Object b = one instanceof Temporal ? asTime(other) : other;
    return kind(a) == kind(b) ? (double) order(a, b) : Double.NaN;
  }

  private static Object asTime(Object value) {
    if (value instanceof String text && text.matches("\\d{4}-\\d\\d-\\d\\d")) {
      return LocalDate.parse(text);
    }
    return value instanceof String text && text.matches("\\d{4}-.*T.*")
        ? OffsetDateTime.parse(text)
        : value;
  }

  private static int kind(Object value) {
    for (int i = 0; i < KINDS.size(); i++) {
      if (KINDS.get(i).isInstance(value)) {
        return i;
      }
    }
    throw new AssertionError(value);
  }

  /** Orders any two values that are not null. */
  static int order(Object a, Object b) {
    if (kind(a) != kind(b)) {
      return kind(a) - kind(b);
    } else if (a instanceof Number) {
      return decimal(a).compareTo(decimal(b));
    } else if (a instanceof Temporal) {
      return instant(a).compareTo(instant(b));
    }
    return a.toString().compareTo(b.toString());
  }

  static BigDecimal decimal(Object number) {
    return number instanceof Double real ? new BigDecimal(real) : new BigDecimal(number.toString());
  }

  private static Instant instant(Object time) {
    if (time instanceof LocalDate date) {
      return date.atStartOfDay().toInstant(ZoneOffset.UTC);
    }
    return time instanceof LocalDateTime local
        ? local.toInstant(ZoneOffset.UTC)
        : ((OffsetDateTime) time).toInstant();
  }

  static Boolean before(Object one, Object other) {
    if (!(asTime(one) instanceof Temporal a) || !(asTime(other) instanceof Temporal b)) {
      return null;
    }
    ChronoUnit unit =
        a instanceof LocalDate || b instanceof LocalDate ? ChronoUnit.DAYS : ChronoUnit.NANOS;
    return instant(a).truncatedTo(unit).isBefore(instant(b).truncatedTo(unit));
  }

  static Boolean like(Object value, String pattern) {
    return value instanceof String text
        ? (Boolean) text.matches("(?s)" + pattern.replace("%", ".*").replace("_", "."))
        : null;
  }

  static Boolean not(Boolean truth) {
    return truth == null ? null : !truth;
  }

  static Boolean and(Boolean one, Boolean other) {
    if (Boolean.FALSE.equals(one) || Boolean.FALSE.equals(other)) {
      return false;
    }
    return (one == null || other == null) ? null : true;
  }

  static Boolean or(Boolean one, Boolean other) {
    return not(and(not(one), not(other)));
  }
}
