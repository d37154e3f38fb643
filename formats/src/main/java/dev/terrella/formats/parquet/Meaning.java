package dev.terrella.formats.parquet;

import dev.terrella.formats.io.Encodings;
import dev.terrella.formats.io.Limits;
import dev.terrella.formats.io.Notices;
import dev.terrella.formats.value.Json;
import dev.terrella.formats.value.Numbers;
import dev.terrella.formats.value.Rows;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a field's values stand for, by its logical type or by the older converted type. */
final class Meaning {
  // Fields of SchemaElement.
  private static final int CONVERTED_TYPE = 6;
  private static final int SCALE = 7;
  private static final int LOGICAL_TYPE = 10;

  // Members of LogicalType.
  static final int STRING = 1;
  private static final int MAP = 2;
  private static final int LIST = 3;
  private static final int ENUM = 4;
  private static final int DECIMAL = 5;
  static final int DATE = 6;
  private static final int TIME = 7;
  static final int TIMESTAMP = 8;
  private static final int INTEGER = 10;
  static final int JSON = 12;
  private static final int UUID_TYPE = 14;
  private static final int FLOAT16 = 15;
  private static final int GEOMETRY = 17;
  private static final int GEOGRAPHY = 18;

  /** The logical type for each converted type, from UTF8 to JSON. */
  private static final int[] CONVERTED = {
    STRING, MAP, MAP, LIST, ENUM, DECIMAL, DATE, TIME, TIME, TIMESTAMP, TIMESTAMP, INTEGER, INTEGER,
    INTEGER, INTEGER, 0, 0, 0, 0, JSON
  };

  private static final Set<Integer> CONVERTED_MILLIS = Set.of(7, 9);
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;
  private static final long BILLION = 1_000_000_000;

  private final int kind;
  private final Struct details;
  private final int scale;
  private final long nanosPerTick;
  private final @Nullable Physical physical;

  /** Whether a stored integer stands for itself. */
  private final boolean plainInteger;

  Meaning(Field field) {
    Struct logical = field.element().struct(LOGICAL_TYPE);
    int converted = field.element().count(CONVERTED_TYPE, CONVERTED.length);
    kind =
        logical.fields().keySet().stream()
            .findFirst()
            .orElse(converted < CONVERTED.length ? CONVERTED[converted] : 0);
    details = logical.struct(kind);
    scale = kind == DECIMAL ? details.count(1, field.element().count(SCALE, 0)) : 0;
    Struct unit = details.struct(2);
    nanosPerTick =
        unit.has(3) ? 1 : unit.has(1) || CONVERTED_MILLIS.contains(converted) ? 1_000_000 : 1000;
    physical = field.children().isEmpty() ? field.physical() : null;
    plainInteger =
        kind == INTEGER
            ? details.flag(2, false)
            : !Set.of(DECIMAL, DATE, TIME, TIMESTAMP).contains(kind);
    Limits.checkNumber(scale);
  }

  boolean isList() {
    return kind == LIST;
  }

  boolean isMap() {
    return kind == MAP;
  }

  boolean isGeometry() {
    return kind == GEOMETRY || kind == GEOGRAPHY;
  }

  /** Tells whether a geometry's type says that its edges are geodesics. */
  boolean isGeography() {
    return kind == GEOGRAPHY;
  }

  boolean isText() {
    return kind == STRING || kind == JSON;
  }

  /** Returns the coordinate system that a geometry's type gives, or "". */
  String crs() {
    return isGeometry() ? details.text(1) : "";
  }

  /** Returns a stored value as a property. */
  @Nullable Object property(Object stored, Notices notices) {
    if (stored instanceof Long number && !plainInteger) {
      try {
        return ofInteger(number);
      } catch (DateTimeException | ArithmeticException beyondAnyCalendar) {
        return number;
      }
    }
    return stored instanceof byte[] bytes ? ofBytes(bytes, notices) : stored;
  }

  private Object ofInteger(long number) {
    return switch (kind) {
      case DECIMAL -> decimal(BigDecimal.valueOf(number, scale));
      case DATE -> LocalDate.ofEpochDay(number);
      case TIME ->
          DateTimeFormatter.ISO_LOCAL_TIME.format(
              LocalTime.ofNanoOfDay(Math.multiplyExact(number, nanosPerTick)));
      case TIMESTAMP -> {
        long perSecond = BILLION / nanosPerTick;
        int nanos = (int) (Math.floorMod(number, perSecond) * nanosPerTick);
        LocalDateTime time =
            LocalDateTime.ofEpochSecond(Math.floorDiv(number, perSecond), nanos, ZoneOffset.UTC);
        yield details.flag(1, true) ? time.atOffset(ZoneOffset.UTC) : time;
      }
      default -> Rows.unsigned(physical == Physical.INT32 ? number & 0xffff_ffffL : number);
    };
  }

  private @Nullable Object ofBytes(byte[] bytes, Notices notices) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    if (physical == Physical.INT96) {
      long nanos = in.order(ByteOrder.LITTLE_ENDIAN).getLong();
      return LocalDate.ofEpochDay(in.getInt() - JULIAN_DAY_OF_1970).atStartOfDay().plusNanos(nanos);
    }
    return switch (kind) {
      case STRING, ENUM -> Encodings.decode(bytes, 0, bytes.length, notices);
      case JSON -> Json.parseOrKeep(Encodings.decode(bytes, 0, bytes.length, notices));
      case DECIMAL -> {
        Limits.checkNumber(2 * bytes.length);
        yield decimal(
            new BigDecimal(bytes.length == 0 ? BigInteger.ZERO : new BigInteger(bytes), scale));
      }
      case UUID_TYPE -> new UUID(in.getLong(), in.getLong()).toString();
      case FLOAT16 -> half(in.order(ByteOrder.LITTLE_ENDIAN).getChar());
      default -> Rows.binary(bytes);
    };
  }

  /** A decimal is what the same digits would be in a text format. */
  private static Number decimal(BigDecimal exact) {
    return Numbers.narrowest(exact.toPlainString(), exact.doubleValue());
  }

  private static double half(int bits) {
    int exponent = (bits >> 10) & 0x1f;
    int fraction = bits & 0x3ff;
    double special = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    double magnitude =
        exponent == 0x1f
            ? special
            : Math.scalb((double) (exponent == 0 ? 2 * fraction : 0x400 + fraction), exponent - 25);
    return (bits & 0x8000) == 0 ? magnitude : -magnitude;
  }
}
