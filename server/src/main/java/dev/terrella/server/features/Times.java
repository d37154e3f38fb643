package dev.terrella.server.features;

import dev.terrella.Condition;
import dev.terrella.Expression;
import dev.terrella.PropertyType;
import dev.terrella.server.http.Parameters;
import dev.terrella.server.http.Refusal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parameter {@code datetime}. A feature lasts from the first to the last of its times. */
final class Times {
  /** GeoJSON has no type for times, so they are loaded as text. */
  private static final Set<PropertyType> MAY_BE_TIMES =
      Set.of(PropertyType.DATE, PropertyType.DATE_TIME, PropertyType.TEXT);

  private Times() {}

  static Condition condition(Parameters given, Map<String, Set<PropertyType>> properties) {
    String[] ends = given.text(Parameter.DATETIME.word).split("/", -1);
    Temporal start = time(given, ends[0]);
    Temporal end = time(given, ends[ends.length - 1]);
    if (ends.length > 2 || (start == null && end == null)) {
      throw malformed(given);
    } else if (start != null
        && end != null
        && moment(end, LocalTime.MAX).isBefore(moment(start, LocalTime.MIN))) {
      throw Refusal.badRequest("datetime ends before it starts");
    }
    List<Condition> timeless = new ArrayList<>();
    List<Condition> reachesStart = new ArrayList<>();
    List<Condition> startsInTime = new ArrayList<>();
    properties.forEach(
        (name, types) -> {
          if (!Collections.disjoint(types, MAY_BE_TIMES)) {
            Expression time = Expression.property(name);
            // The sum is null for whatever is no time.
            timeless.add(time.plus(Duration.ZERO).isNull());
            reachesStart.add(start == null ? Condition.ALWAYS : time.before(start).not());
            startsInTime.add(
                end == null ? Condition.ALWAYS : Expression.of(end).before(time).not());
          }
        });
    return Condition.allOf(timeless)
        .or(Condition.anyOf(reachesStart).and(Condition.anyOf(startsInTime)));
  }

  /** Returns null for an open end. A bare date, which the standard lacks, lasts its whole day. */
  private static @Nullable Temporal time(Parameters given, String text) {
    if (text.isEmpty() || text.equals("..")) {
      return null;
    }
    // An offset's plus that was not encoded arrives as a space.
    String time = text.replace(' ', '+').toUpperCase(Locale.ROOT);
    try {
      return time.contains("T") ? OffsetDateTime.parse(time) : LocalDate.parse(time);
    } catch (DateTimeParseException e) {
      throw malformed(given);
    }
  }

  private static OffsetDateTime moment(Temporal time, LocalTime ofDay) {
    return time instanceof LocalDate date
        ? date.atTime(ofDay).atOffset(ZoneOffset.UTC)
        : (OffsetDateTime) time;
  }

  private static Refusal malformed(Parameters given) {
    return given.invalid(
        Parameter.DATETIME.word, "like 2024-12-31T23:59:00Z, or two times or '..' around a slash");
  }
}
