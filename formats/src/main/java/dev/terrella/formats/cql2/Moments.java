package dev.terrella.formats.cql2;

import dev.terrella.formats.io.Failures;
import dev.terrella.formats.value.Dates;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Period;
import java.time.format.DateTimeParseException;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.util.Locale;

/** Reads the dates, times and lengths of time that a filter spells out. */
final class Moments {
  private Moments() {}

  static Temporal instant(Syntax.Call call) {
    Temporal time = time(call.at(), text(call));
    if (call.name().equals("date") && !(time instanceof LocalDate)) {
      throw new Mistake(call.at(), "DATE takes no time of day; use TIMESTAMP");
    }
    return call.name().equals("timestamp") && time instanceof LocalDate date
        ? date.atStartOfDay()
        : time;
  }

  static Temporal time(int at, String text) {
    Temporal time = Dates.parse(text.toUpperCase(Locale.ROOT));
    if (time == null) {
      throw new Mistake(
          at, Failures.quote(text) + " is not of the form 2024-12-31 or 2024-12-31T23:59:00Z");
    }
    return time;
  }

  static TemporalAmount length(Syntax.Call call) {
    String text = text(call).toUpperCase(Locale.ROOT);
    try {
      return text.contains("T") ? Duration.parse(text) : Period.parse(text);
    } catch (DateTimeParseException | ArithmeticException e) {
      throw new Mistake(
          call.at(), Failures.quote(text) + " is not of the form P1Y2M3D or P1DT2H30M");
    }
  }

  private static String text(Syntax.Call call) {
    if (call.taking(1).get(0) instanceof Syntax.Literal literal
        && literal.value() instanceof String text) {
      return text;
    }
    throw new Mistake(call.at(), call.wording() + " takes a string");
  }
}
