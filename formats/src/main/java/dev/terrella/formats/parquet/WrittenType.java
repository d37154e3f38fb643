package dev.terrella.formats.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.value.ColumnType;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** How a column of properties is stored: its physical, converted and logical type. */
enum WrittenType {
  BOOLEAN(Physical.BOOLEAN, null, 0),
  INTEGER(Physical.INT64, null, 0),
  DOUBLE(Physical.DOUBLE, null, 0),
  DATE(Physical.INT32, 6, Meaning.DATE),
  LOCAL_TIME(Physical.INT64, null, Meaning.TIMESTAMP),
  INSTANT(Physical.INT64, 10, Meaning.TIMESTAMP),
  BYTES(Physical.BYTE_ARRAY, null, 0),
  TEXT(Physical.BYTE_ARRAY, 0, Meaning.STRING),
  JSON(Physical.BYTE_ARRAY, 19, Meaning.JSON);

  static final int REQUIRED = 0;
  static final int OPTIONAL = 1;

  private static final int MICROS = 2;
  private static final int LAST_YEAR = 9999;

  final Physical physical;
  private final @Nullable Integer converted;
  private final int logical;

  WrittenType(Physical physical, @Nullable Integer converted, int logical) {
    this.physical = physical;
    this.converted = converted;
    this.logical = logical;
  }

  /** Returns the type that holds a date or a time whole, but for its offset. */
  static WrittenType ofTime(Temporal time) {
    if (Math.abs(time.get(ChronoField.YEAR)) > LAST_YEAR) {
      return TEXT;
    } else if (time instanceof LocalDate) {
      return DATE;
    }
    return time.get(ChronoField.NANO_OF_SECOND) % 1000 != 0
        ? TEXT
        : time instanceof OffsetDateTime ? INSTANT : LOCAL_TIME;
  }

  /** Returns the type for a column, whose dates and times, if it has any, need {@code ofTimes}. */
  static WrittenType of(ColumnType type, WrittenType ofTimes) {
    return switch (type) {
      case BOOLEAN -> BOOLEAN;
      case INTEGER, LONG -> INTEGER;
      case DOUBLE -> DOUBLE;
      case DATE, DATE_TIME -> ofTimes;
      case BYTES -> BYTES;
      case NULL, TEXT -> TEXT;
      case JSON -> JSON;
    };
  }

  /** Returns the SchemaElement of a column. */
  Struct element(String name, int repetition) {
    Struct details =
        logical == Meaning.TIMESTAMP
            ? Struct.of(1, this == INSTANT, 2, Struct.of(MICROS, Struct.EMPTY))
            : Struct.EMPTY;
    return Struct.of(
        1,
        physical.code(),
        3,
        repetition,
        4,
        name,
        6,
        converted,
        10,
        logical == 0 ? null : Struct.of(logical, details));
  }

  /** Returns a value as a {@link ColumnChunk} takes it. */
  Object stored(Object value) {
    if (value instanceof Temporal time && this != TEXT && this != JSON && ofTime(time) != this) {
      throw new BadRow("a time changed between the two passes");
    }
    return switch (this) {
      case BOOLEAN, INTEGER, DOUBLE, BYTES -> value;
      case DATE -> ((LocalDate) value).toEpochDay();
      case LOCAL_TIME -> micros(((LocalDateTime) value).atOffset(ZoneOffset.UTC));
      case INSTANT -> micros((OffsetDateTime) value);
      case TEXT -> ColumnType.TEXT.text(value).getBytes(UTF_8);
      case JSON -> ColumnType.JSON.text(value).getBytes(UTF_8);
    };
  }

  private static long micros(OffsetDateTime time) {
    return time.toEpochSecond() * 1_000_000 + time.get(ChronoField.MICRO_OF_SECOND);
  }
}
