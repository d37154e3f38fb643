package dev.terrella.formats.value;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.temporal.Temporal;
import java.util.Base64;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The narrowest type that holds every value of a column. */
public enum ColumnType {
  /** Nothing but nulls. */
  NULL,
  BOOLEAN,
  /** Integers that are also doubles, exactly. */
  INTEGER,
  /** Integers, of which some are past 2^53. */
  LONG,
  DOUBLE,
  DATE,
  DATE_TIME,
  /** Arrays of bytes, which as text are base64. */
  BYTES,
  TEXT,
  /** Nested values, exact decimals, or a mixture that only JSON can keep apart. */
  JSON;

  /** Returns the type of one value. */
  public static ColumnType of(@Nullable Object value) {
    if (value == null) {
      return NULL;
    } else if (value instanceof Boolean) {
      return BOOLEAN;
    } else if (value instanceof Double || value instanceof Float) {
      return DOUBLE;
    } else if (value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte) {
      long number = ((Number) value).longValue();
      return number >= -(1L << 53) && number <= 1L << 53 ? INTEGER : LONG;
    } else if (value instanceof byte[]) {
      return BYTES;
    } else if (value instanceof LocalDate) {
      return DATE;
    } else if (value instanceof LocalDateTime || value instanceof OffsetDateTime) {
      return DATE_TIME;
    }
    return value instanceof Number || value instanceof Map || value instanceof Collection
        ? JSON
        : TEXT;
  }

  /** Returns the type that holds the values of both. */
  public ColumnType with(ColumnType other) {
    if (other == this || other == NULL) {
      return this;
    } else if (this == NULL || (this == INTEGER && (other == LONG || other == DOUBLE))) {
      return other;
    } else if (other == INTEGER && (this == LONG || this == DOUBLE)) {
      return this;
    }
    return isWrittenAsText() && other.isWrittenAsText() ? TEXT : JSON;
  }

  /** Returns a value as it stands in a column of this type that is stored as text. */
  public String text(Object value) {
    if (this == JSON) {
      return Json.text(value);
    }
    if (value instanceof byte[] bytes) {
      return Base64.getEncoder().encodeToString(bytes);
    }
    return value instanceof Temporal time ? Dates.text(time) : value.toString();
  }

  private boolean isWrittenAsText() {
    return this == DATE || this == DATE_TIME || this == BYTES || this == TEXT;
  }
}
