package dev.terrella.sql.table;

import dev.terrella.Extent;
import dev.terrella.sql.value.Casts;
import dev.terrella.sql.value.Geography;
import dev.terrella.sql.value.Interval;
import dev.terrella.sql.value.Json;
import dev.terrella.sql.value.SqlType;
import dev.terrella.sql.value.Texts;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column of a {@link Table}.
 *
 * @param property the property that it shows, or null for id and geom
 */
public record Column(String name, @Nullable String property, SqlType type, Storage storage) {
  /** How the stored values stand to the column's. */
  public enum Storage {
    /** They compare as the column's do, so the engine may test and order them. */
    FAITHFUL,
    /** They are lists and maps, shown as JSON. */
    NESTED,
    /** They are of several kinds, or of none yet, and are shown as text. */
    MIXED
  }

  static Column of(String name, String property, Set<Class<?>> classes) {
    if (!classes.isEmpty() && Set.of(List.class, Map.class).containsAll(classes)) {
      return new Column(name, property, SqlType.TEXT, Storage.NESTED);
    }
    SqlType type = widest(classes);
    return new Column(
        name,
        property,
        type == null ? SqlType.TEXT : type,
        type == null ? Storage.MIXED : Storage.FAITHFUL);
  }

  private static @Nullable SqlType widest(Set<Class<?>> classes) {
    // A numeric holds a double's digits, and not the other way round.
    List<SqlType> types =
        Stream.of(
                SqlType.NUMERIC,
                SqlType.DOUBLE,
                SqlType.BIGINT,
                SqlType.TIMESTAMPTZ,
                SqlType.TIMESTAMP,
                SqlType.DATE,
                SqlType.TEXT,
                SqlType.BOOLEAN,
                SqlType.UUID,
                SqlType.BYTEA)
            .filter(type -> classes.contains(type.javaClass))
            .toList();
    boolean alike =
        types.size() == 1
            || types.stream().allMatch(SqlType::isNumber)
            || types.stream().allMatch(SqlType::isTime);
    return alike && !types.isEmpty() && types.size() == classes.size() ? types.get(0) : null;
  }

  /** Returns a stored value as the column has it. */
  public @Nullable Object shown(@Nullable Object stored) {
    if (stored == null || stored.getClass() == type.javaClass) {
      return stored;
    }
    return stored instanceof List || stored instanceof Map
        ? Json.text(stored)
        : Casts.to(type, stored);
  }

  /** Returns what a property stores for a value that is put in this column. */
  public @Nullable Object stored(@Nullable Object value) {
    if (value == null) {
      return null;
    } else if (storage == Storage.FAITHFUL) {
      return Casts.to(type, value);
    } else if (value instanceof List<?> items) {
      return items.stream()
          .map(item -> item instanceof Geography ? item.toString() : item)
          .toList();
    } else if (storage == Storage.NESTED && value instanceof String text) {
      return Json.parse(text);
    }
    return value instanceof Geography || value instanceof Interval || value instanceof Extent
        ? Texts.of(value)
        : value;
  }
}
