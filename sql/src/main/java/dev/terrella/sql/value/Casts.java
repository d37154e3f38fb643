package dev.terrella.sql.value;

import dev.terrella.Construct;
import dev.terrella.Extent;
import dev.terrella.Window;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a value into one of another type. The time zone is always UTC. */
public final class Casts {
  private Casts() {}

  /** Tells whether CAST takes one type to another, for some values. */
  public static boolean exists(SqlType from, SqlType to) {
    return to == SqlType.TEXT
        || from.costTo(to) < SqlType.NEVER
        || (from.isNumber() && to.isNumber())
        || (from.isTime() && to.isTime())
        || (from.isArray() && to.isArray())
        || (from == SqlType.BOOLEAN && to == SqlType.BIGINT)
        || (from == SqlType.BIGINT && to == SqlType.BOOLEAN)
        || (from == SqlType.GEOGRAPHY && to == SqlType.BYTEA);
  }

  public static @Nullable Object orNull(SqlType type, @Nullable Object value) {
    return value == null ? null : to(type, value);
  }

  public static Object to(SqlType type, Object value) {
    if (type.isArray() && value instanceof List<?> items) {
      return items.stream().map(item -> orNull(type.element(), item)).toList();
    } else if (type.javaClass.isInstance(value)) {
      return value;
    } else if (type == SqlType.TEXT) {
      return Texts.of(value);
    } else if (value instanceof String text) {
      return Texts.parse(text, type);
    } else if (value instanceof Number number && type.isNumber()) {
      return number(type, number);
    } else if (value instanceof Temporal time && type.isTime()) {
      LocalDateTime utc = inUtc(time);
      return type == SqlType.DATE
          ? utc.toLocalDate()
          : type == SqlType.TIMESTAMP ? utc : utc.atOffset(ZoneOffset.UTC);
    } else if (value instanceof Boolean truth && type == SqlType.BIGINT) {
      return truth ? 1L : 0L;
    } else if (value instanceof Long whole && type == SqlType.BOOLEAN) {
      return whole != 0;
    } else if (value instanceof byte[] bytes && type == SqlType.GEOGRAPHY) {
      return Geography.ofBinary(bytes, 0);
    } else if (value instanceof Extent box && type == SqlType.GEOGRAPHY) {
      return Geography.of(Window.box(box.west(), box.south(), box.east(), box.north()));
    } else if (value instanceof Geography shape && type == SqlType.BYTEA) {
      return shape.binary();
    } else if (value instanceof Geography shape && type == SqlType.BOX) {
      return Construct.extent(shape.window())
          .orElseThrow(() -> SqlError.State.BAD_VALUE.error("an empty shape has no box"));
    }
    throw SqlError.State.WRONG_TYPE.error("cannot cast " + SqlType.of(value) + " to " + type);
  }

  public static LocalDateTime inUtc(Temporal time) {
    if (time instanceof OffsetDateTime zoned) {
      return zoned.withOffsetSameInstant(ZoneOffset.UTC).toLocalDateTime();
    }
    return time instanceof LocalDate day ? day.atStartOfDay() : (LocalDateTime) time;
  }

  private static Object number(SqlType type, Number number) {
    if (type == SqlType.DOUBLE) {
      return number.doubleValue();
    } else if (number instanceof Long whole) {
      return BigDecimal.valueOf(whole);
    } else if (number instanceof Double real) {
      if (type == SqlType.BIGINT && Math.abs(real) < 0x1p63) {
        return (long) Math.rint(real);
      } else if (type == SqlType.NUMERIC && Double.isFinite(real)) {
        BigDecimal digits = BigDecimal.valueOf(real).stripTrailingZeros();
        return digits.scale() < 0 ? digits.setScale(0) : digits;
      }
    } else if (Math.abs(number.doubleValue()) <= 0x1p63) {
      BigInteger whole = ((BigDecimal) number).setScale(0, RoundingMode.HALF_UP).toBigInteger();
      if (whole.bitLength() < Long.SIZE) {
        return whole.longValue();
      }
    }
    throw SqlError.State.OUT_OF_RANGE.error(Texts.of(number) + " is out of range for " + type);
  }
}
