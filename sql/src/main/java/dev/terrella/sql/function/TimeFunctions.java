package dev.terrella.sql.function;

import static java.util.Objects.requireNonNull;

import dev.terrella.sql.value.Casts;
import dev.terrella.sql.value.Interval;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Locale;

/** Dates, times and intervals. A time with an offset is taken apart in UTC. */
final class TimeFunctions {
  private TimeFunctions() {}

  static void addTo(Functions table) {
    for (String word : List.of("timestamp", "timestamptz")) {
      SqlType type = requireNonNull(SqlType.named(word));
      table.add(
          "-(%s, %s) interval".formatted(word, word),
          a -> Interval.of(Duration.between(a.time(1), a.time(0))));
      table.add(
          "+(%s, interval) %s".formatted(word, word),
          a -> Casts.to(type, later(a.time(0), a.interval(1))));
      table.add(
          "+(interval, %s) %s".formatted(word, word),
          a -> Casts.to(type, later(a.time(1), a.interval(0))));
      table.add(
          "-(%s, interval) %s".formatted(word, word),
          a -> Casts.to(type, later(a.time(0), a.interval(1).negated())));
      table.add(
          "date_trunc(text, %s) %s".formatted(word, word),
          a -> Casts.to(type, truncated(a.text(0), a.time(1))));
      table.add(
          "date_part extract(text, %s) double".formatted(word), a -> part(a.text(0), a.time(1)));
      table.add(
          "to_char(%s, text) text".formatted(word),
          a -> TimeFormat.format(a.time(0), type == SqlType.TIMESTAMPTZ, a.text(1)));
      table.add("date(%s) date".formatted(word), a -> a.time(0).toLocalDate());
    }
    table.add("-(date, date) bigint", a -> ChronoUnit.DAYS.between(a.time(1), a.time(0)));
    table.add("+(date, bigint) date", a -> a.time(0).toLocalDate().plusDays(a.whole(1)));
    table.add("-(date, bigint) date", a -> a.time(0).toLocalDate().minusDays(a.whole(1)));
    table.add("+(interval, interval) interval", a -> a.interval(0).plus(a.interval(1)));
    table.add("-(interval, interval) interval", a -> a.interval(0).plus(a.interval(1).negated()));
    table.add("-(interval) interval", a -> a.interval(0).negated());
    table.add(
        "*(interval, double) interval", a -> a.interval(0).times(BigDecimal.valueOf(a.real(1))));
    table.add(
        "*(double, interval) interval", a -> a.interval(1).times(BigDecimal.valueOf(a.real(0))));
    table.add(
        "/(interval, double) interval",
        a -> a.interval(0).dividedBy(BigDecimal.valueOf(NumberFunctions.divisor(a).real(1))));
    table.add("date_part extract(text, interval) double", a -> part(a.text(0), a.interval(1)));
    table.add(
        "make_date(bigint, bigint, bigint) date",
        a -> LocalDate.of(a.small(0), a.small(1), a.small(2)));
    table.add(
        "to_timestamp(double) timestamptz",
        a ->
            Instant.EPOCH
                .plus(Interval.duration(BigDecimal.valueOf(a.real(0))))
                .atOffset(ZoneOffset.UTC));
    table.add(
        "timezone(text, timestamptz) timestamp",
        a ->
            a.time(1)
                .atOffset(ZoneOffset.UTC)
                .atZoneSameInstant(zone(a.text(0)))
                .toLocalDateTime());
    table.add(
        "timezone(text, timestamp) timestamptz",
        a -> a.time(1).atZone(zone(a.text(0))).toInstant().atOffset(ZoneOffset.UTC));
  }

  /** PostgreSQL reads an offset with the opposite sign to ISO 8601, so none is taken. */
  private static ZoneId zone(String name) {
    return ZoneId.of(
        ZoneId.getAvailableZoneIds().contains(name)
            ? name
            : ZoneId.getAvailableZoneIds().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(
                    () ->
                        SqlError.State.BAD_VALUE.error(
                            SqlError.quote(name)
                                + " is not the name of a time zone, such as UTC or Europe/Oslo")));
  }

  private static LocalDateTime later(LocalDateTime time, Interval by) {
    return time.plusMonths(by.months()).plus(by.time());
  }

  private static LocalDateTime truncated(String unit, LocalDateTime time) {
    LocalDate day = time.toLocalDate();
    return switch (unit.toLowerCase(Locale.ROOT)) {
      case "year" -> day.withDayOfYear(1).atStartOfDay();
      case "quarter" -> day.with(IsoFields.DAY_OF_QUARTER, 1).atStartOfDay();
      case "month" -> day.withDayOfMonth(1).atStartOfDay();
      case "week" -> day.with(DayOfWeek.MONDAY).atStartOfDay();
      case "day" -> day.atStartOfDay();
      case "hour" -> time.truncatedTo(ChronoUnit.HOURS);
      case "minute" -> time.truncatedTo(ChronoUnit.MINUTES);
      case "second" -> time.truncatedTo(ChronoUnit.SECONDS);
      default -> throw noUnit(unit, "year, quarter, month, week, day, hour, minute and second");
    };
  }

  private static double part(String unit, LocalDateTime time) {
    return switch (unit.toLowerCase(Locale.ROOT)) {
      case "year" -> time.getYear();
      case "isoyear" -> time.get(IsoFields.WEEK_BASED_YEAR);
      case "quarter" -> time.get(IsoFields.QUARTER_OF_YEAR);
      case "month" -> time.getMonthValue();
      case "week" -> time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
      case "day" -> time.getDayOfMonth();
      case "doy" -> time.getDayOfYear();
      case "dow" -> time.getDayOfWeek().getValue() % 7;
      case "isodow" -> time.getDayOfWeek().getValue();
      case "hour" -> time.getHour();
      case "minute" -> time.getMinute();
      case "second" -> time.getSecond() + nanos(time) / 1e9;
      case "epoch" -> time.toEpochSecond(ZoneOffset.UTC) + nanos(time) / 1e9;
      default ->
          throw noUnit(
              unit,
              "year, isoyear, quarter, month, week, day, doy, dow, isodow, hour, minute, second and epoch");
    };
  }

  private static int nanos(LocalDateTime time) {
    return time.get(ChronoField.NANO_OF_SECOND);
  }

  private static double part(String unit, Interval interval) {
    Duration time = interval.time().abs();
    double sign = interval.time().isNegative() ? -1 : 1;
    long years = interval.months() / 12;
    return switch (unit.toLowerCase(Locale.ROOT)) {
      case "year" -> (double) years;
      case "month" -> (double) (interval.months() % 12);
      case "day" -> sign * time.toDaysPart();
      case "hour" -> sign * time.toHoursPart();
      case "minute" -> sign * time.toMinutesPart();
      case "second" -> sign * (time.toSecondsPart() + time.toNanosPart() / 1e9);
      case "epoch" -> interval.seconds();
      default -> throw noUnit(unit, "year, month, day, hour, minute, second and epoch");
    };
  }

  private static SqlError noUnit(String unit, String units) {
    return SqlError.State.BAD_VALUE.error(SqlError.quote(unit) + " is not one of " + units);
  }
}
