package dev.terrella.sql.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalTime;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A length of time: months, whose days vary, and then an exact part, in which a day has 24 hours.
 */
public record Interval(long months, Duration time) implements Comparable<Interval> {
  private static final Pattern PART =
      Pattern.compile(
          "\\s*(?:([-+]?)(\\d+):(\\d\\d)(?::(\\d\\d(?:\\.\\d+)?))?|([-+]?\\d+(?:\\.\\d+)?)\\s*([a-z]+))");

  private static final long DAY_SECONDS = 86_400;

  /** A month counts as this where lengths are compared or split, as in PostgreSQL. */
  private static final long MONTH_SECONDS = 30 * DAY_SECONDS;

  public static Interval of(Duration time) {
    return new Interval(0, time);
  }

  /** Reads "1 day 2 hours", "90 min", "3 days 04:05:06" or ISO 8601; or returns null. */
  static @Nullable Interval parse(String text) {
    String rest = text.strip().toLowerCase(Locale.ROOT);
    if (rest.startsWith("p")) {
      int t = rest.indexOf('t');
      Period days = t == 1 ? Period.ZERO : Period.parse(t < 0 ? rest : rest.substring(0, t));
      Duration time = t < 0 ? Duration.ZERO : Duration.parse("P" + rest.substring(t));
      return new Interval(days.toTotalMonths(), time.plusDays(days.get(ChronoUnit.DAYS)));
    }
    Interval sum = of(Duration.ZERO);
    Matcher part = PART.matcher(rest);
    int at = 0;
    for (; at < rest.length() && part.region(at, rest.length()).lookingAt(); at = part.end()) {
      if (part.group(2) != null) {
        BigDecimal seconds =
            new BigDecimal(part.group(4) == null ? "0" : part.group(4))
                .add(new BigDecimal(part.group(2)).multiply(BigDecimal.valueOf(3600)))
                .add(new BigDecimal(part.group(3)).multiply(BigDecimal.valueOf(60)));
        sum = sum.plus(of(duration(part.group(1).equals("-") ? seconds.negate() : seconds)));
        continue;
      }
      Interval unit = unit(part.group(6));
      if (unit == null) {
        return null;
      }
      sum = sum.plus(unit.times(new BigDecimal(part.group(5))));
    }
    return at == rest.length() && at > 0 ? sum : null;
  }

  /** Returns one of a unit, whose name is in lower case and may be plural; or null. */
  public static @Nullable Interval unit(String name) {
    return switch (name.length() > 2 && name.endsWith("s")
        ? name.substring(0, name.length() - 1)
        : name) {
      case "year", "yr", "y" -> new Interval(12, Duration.ZERO);
      case "month", "mon" -> new Interval(1, Duration.ZERO);
      case "week", "w" -> of(Duration.ofDays(7));
      case "day", "d" -> of(Duration.ofDays(1));
      case "hour", "hr", "h" -> of(Duration.ofHours(1));
      case "minute", "min", "m" -> of(Duration.ofMinutes(1));
      case "second", "sec", "s" -> of(Duration.ofSeconds(1));
      case "millisecond", "ms" -> of(Duration.ofMillis(1));
      case "microsecond", "us" -> of(Duration.ofNanos(1000));
      default -> null;
    };
  }

  public static Duration duration(BigDecimal seconds) {
    BigDecimal whole = seconds.setScale(0, RoundingMode.FLOOR);
    return Duration.ofSeconds(
        whole.longValueExact(),
        seconds.subtract(whole).movePointRight(9).setScale(0, RoundingMode.HALF_EVEN).longValue());
  }

  private static BigDecimal secondsOf(Duration time) {
    return BigDecimal.valueOf(time.toSeconds()).add(BigDecimal.valueOf(time.toNanosPart(), 9));
  }

  public Interval plus(Interval other) {
    return new Interval(Math.addExact(months, other.months), time.plus(other.time));
  }

  public Interval negated() {
    return new Interval(-months, time.negated());
  }

  public Interval times(BigDecimal factor) {
    BigDecimal allMonths =
        BigDecimal.valueOf(months).multiply(factor).setScale(12, RoundingMode.HALF_EVEN);
    BigDecimal whole = allMonths.setScale(0, RoundingMode.DOWN);
    BigDecimal left = allMonths.subtract(whole).multiply(BigDecimal.valueOf(MONTH_SECONDS));
    return new Interval(
        whole.longValueExact(), duration(secondsOf(time).multiply(factor).add(left)));
  }

  public Interval dividedBy(BigDecimal divisor) {
    return times(BigDecimal.ONE.divide(divisor, MathContext.DECIMAL128));
  }

  /** Returns the length as PostgreSQL's epoch does, with 365.25 days to a year. */
  public double seconds() {
    long years = months / 12;
    return years * 365.25 * DAY_SECONDS
        + (double) (months % 12) * MONTH_SECONDS
        + time.toSeconds()
        + time.toNanosPart() / 1e9;
  }

  /** Returns the length that comparisons go by. */
  Duration nominal() {
    return time.plusSeconds(Math.multiplyExact(months, MONTH_SECONDS));
  }

  @Override
  public int compareTo(Interval other) {
    return nominal().compareTo(other.nominal());
  }

  @Override
  public String toString() {
    List<String> parts = new ArrayList<>();
    long days = time.toDays();
    word(parts, months / 12, "year");
    word(parts, months % 12, "mon");
    word(parts, days, "day");
    Duration rest = time.minusDays(days);
    if (!rest.isZero() || parts.isEmpty()) {
      parts.add((rest.isNegative() ? "-" : "") + Texts.clock(LocalTime.MIDNIGHT.plus(rest.abs())));
    }
    return String.join(" ", parts);
  }

  private static void word(List<String> parts, long count, String unit) {
    if (count != 0) {
      parts.add(count + " " + unit + (count == 1 ? "" : "s"));
    }
  }
}
