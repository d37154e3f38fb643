package dev.terrella.sql.value;

import dev.terrella.Extent;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The type of a column or an expression. Each has one Java class, and any may be null. */
public enum SqlType {
  NULL("unknown", Void.class),
  BOOLEAN("boolean", Boolean.class),
  BIGINT("bigint", Long.class),
  NUMERIC("numeric", BigDecimal.class),
  DOUBLE("double precision", Double.class),
  TEXT("text", String.class),
  DATE("date", LocalDate.class),
  TIMESTAMP("timestamp", LocalDateTime.class),
  TIMESTAMPTZ("timestamptz", OffsetDateTime.class),
  INTERVAL("interval", Interval.class),
  UUID("uuid", java.util.UUID.class),
  BYTEA("bytea", byte[].class),
  GEOGRAPHY("geography", Geography.class),
  BOX("box2d", Extent.class),
  BIGINTS("bigint[]", List.class),
  DOUBLES("double precision[]", List.class),
  TEXTS("text[]", List.class),
  GEOGRAPHIES("geography[]", List.class);

  /** The cost of a conversion that needs a CAST. */
  public static final int NEVER = 1000;

  /** Text is read as whatever it meets, if nothing else fits. */
  private static final int FROM_TEXT = 10;

  private static final SqlType[] ALL = values();

  private final String word;
  public final Class<?> javaClass;

  SqlType(String word, Class<?> javaClass) {
    this.word = word;
    this.javaClass = javaClass;
  }

  /** Returns the type that PostgreSQL or JDBC so names, in lower case, or null. */
  public static @Nullable SqlType named(String name) {
    if (name.endsWith("[]")) {
      SqlType element = named(name.substring(0, name.length() - 2));
      return element == null ? null : element.array();
    }
    return switch (name) {
      case "boolean", "bool" -> BOOLEAN;
      case "bigint", "int", "integer", "smallint", "tinyint", "int2", "int4", "int8" -> BIGINT;
      case "serial", "bigserial" -> BIGINT;
      case "numeric", "decimal" -> NUMERIC;
      case "double precision", "double", "float", "real", "float4", "float8" -> DOUBLE;
      case "text", "varchar", "char", "character", "character varying", "json", "jsonb" -> TEXT;
      case "date" -> DATE;
      case "timestamp", "timestamp without time zone" -> TIMESTAMP;
      case "timestamptz", "timestamp with time zone" -> TIMESTAMPTZ;
      case "interval" -> INTERVAL;
      case "uuid" -> UUID;
      case "bytea", "varbinary", "binary", "blob" -> BYTEA;
      case "geography", "geometry" -> GEOGRAPHY;
      case "box2d" -> BOX;
      default -> null;
    };
  }

  /** Returns the type of a value. That of an array follows its first element. */
  public static SqlType of(@Nullable Object value) {
    if (value instanceof List<?> items) {
      return of(items.stream().filter(Objects::nonNull).findFirst().orElse(null)).array();
    }
    for (SqlType type : ALL) {
      if (type.javaClass.isInstance(value)) {
        return type;
      }
    }
    return NULL;
  }

  /** Returns the type of an array of these. What has no array of its own goes in one of text. */
  public SqlType array() {
    return switch (this) {
      case BIGINT -> BIGINTS;
      case DOUBLE, NUMERIC -> DOUBLES;
      case GEOGRAPHY, BOX -> GEOGRAPHIES;
      default -> TEXTS;
    };
  }

  public boolean isArray() {
    return javaClass == List.class;
  }

  public SqlType element() {
    return switch (this) {
      case BIGINTS -> BIGINT;
      case DOUBLES -> DOUBLE;
      case GEOGRAPHIES -> GEOGRAPHY;
      case TEXTS -> TEXT;
      default -> NULL;
    };
  }

  public boolean isNumber() {
    return this == BIGINT || this == NUMERIC || this == DOUBLE;
  }

  public boolean isTime() {
    return this == DATE || this == TIMESTAMP || this == TIMESTAMPTZ;
  }

  /** Returns how far-fetched it is to take this as another with no CAST: 0 if it is the same. */
  public int costTo(SqlType other) {
    if (this == other) {
      return 0;
    } else if (this == NULL || (this == BOX && other == GEOGRAPHY)) {
      return 1;
    } else if ((isNumber() && other.isNumber()) || (isTime() && other.isTime())) {
      return compareTo(other) < 0 ? -compareTo(other) : NEVER;
    } else if (isArray() && other.isArray()) {
      return element().costTo(other.element());
    } else if ((this == BYTEA && other == GEOGRAPHY) || (this == GEOGRAPHY && other == BOX)) {
      return 3;
    }
    return this == TEXT && other != NULL && !other.isArray() ? FROM_TEXT : NEVER;
  }

  /** Returns the type that holds both this and another, or null. */
  public @Nullable SqlType common(SqlType other) {
    int there = costTo(other);
    int back = other.costTo(this);
    return Math.min(there, back) >= NEVER ? null : there < back ? other : this;
  }

  @Override
  public String toString() {
    return word;
  }
}
