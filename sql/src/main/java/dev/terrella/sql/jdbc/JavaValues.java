package dev.terrella.sql.jdbc;

import dev.terrella.Window;
import dev.terrella.sql.value.Casts;
import dev.terrella.sql.value.Geography;
import dev.terrella.sql.value.Interval;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;
import dev.terrella.sql.value.Texts;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.sql.Array;
import java.sql.Date;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Values on their way between an application and SQL. */
final class JavaValues {
  private JavaValues() {}

  static int codeOf(SqlType type) {
    return switch (type) {
      case NULL -> Types.NULL;
      case BOOLEAN -> Types.BOOLEAN;
      case BIGINT -> Types.BIGINT;
      case NUMERIC -> Types.NUMERIC;
      case DOUBLE -> Types.DOUBLE;
      case TEXT -> Types.VARCHAR;
      case DATE -> Types.DATE;
      case TIMESTAMP -> Types.TIMESTAMP;
      case TIMESTAMPTZ -> Types.TIMESTAMP_WITH_TIMEZONE;
      case BYTEA -> Types.VARBINARY;
      case INTERVAL, UUID, GEOGRAPHY, BOX -> Types.OTHER;
      case BIGINTS, DOUBLES, TEXTS, GEOGRAPHIES -> Types.ARRAY;
    };
  }

  /** Returns the type that a code of JDBC's asks for, or that of null for any. */
  static SqlType typeOf(int code) {
    return switch (code) {
      case Types.BIT, Types.BOOLEAN -> SqlType.BOOLEAN;
      case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT -> SqlType.BIGINT;
      case Types.NUMERIC, Types.DECIMAL -> SqlType.NUMERIC;
      case Types.REAL, Types.FLOAT, Types.DOUBLE -> SqlType.DOUBLE;
      case Types.CHAR, Types.VARCHAR, Types.LONGVARCHAR, Types.NCHAR, Types.NVARCHAR ->
          SqlType.TEXT;
      case Types.DATE -> SqlType.DATE;
      case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY -> SqlType.BYTEA;
      default -> SqlType.NULL;
    };
  }

  /** Returns the class that {@code getObject} gives. */
  static Class<?> classOf(SqlType type) {
    return switch (type) {
      case NULL -> Object.class;
      case DATE -> Date.class;
      case TIMESTAMP -> Timestamp.class;
      case INTERVAL, BOX -> String.class;
      case GEOGRAPHY -> Geometry.class;
      default -> type.isArray() ? Array.class : type.javaClass;
    };
  }

  /** Returns a parameter as SQL has it. What could be changed later is copied. */
  static @Nullable Object in(@Nullable Object value) {
    if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
      return ((Number) value).longValue();
    } else if (value instanceof byte[] bytes) {
      return bytes.clone();
    } else if (value == null || (!(value instanceof List) && SqlType.of(value) != SqlType.NULL)) {
      return value;
    } else if (value instanceof Geometry geometry) {
      return Geography.checked(geometry.copy());
    } else if (value instanceof Window window) {
      return Geography.of(window);
    } else if (value instanceof Float || value instanceof BigInteger) {
      return Casts.to(value instanceof Float ? SqlType.DOUBLE : SqlType.NUMERIC, value.toString());
    } else if (value instanceof Character || value instanceof CharSequence) {
      return value.toString();
    } else if (value instanceof SqlArray array) {
      return array.items();
    } else if (value instanceof Object[] || value instanceof Collection) {
      List<@Nullable Object> items = new ArrayList<>();
      (value instanceof Object[] array ? Arrays.asList(array) : (Collection<?>) value)
          .forEach(item -> items.add(in(item)));
      return Casts.to(SqlType.of(items), items);
    }
    return time(value);
  }

  /**
   * As text with its offset, it is its clock's time to a timestamp, and its instant to a
   * timestamptz.
   */
  static String spelled(Timestamp time, ZoneId zone) {
    return Texts.of(OffsetDateTime.ofInstant(time.toInstant(), zone));
  }

  private static Object time(Object value) {
    if (value instanceof Date date) {
      return date.toLocalDate();
    } else if (value instanceof Timestamp time) {
      return spelled(time, ZoneId.systemDefault());
    } else if (value instanceof Instant instant) {
      return instant.atOffset(ZoneOffset.UTC);
    } else if (value instanceof ZonedDateTime time) {
      return time.toOffsetDateTime();
    } else if (value instanceof Duration || value instanceof Period) {
      return value instanceof Duration time
          ? Interval.of(time)
          : Casts.to(SqlType.INTERVAL, value.toString());
    }
    throw SqlError.State.WRONG_TYPE.error("a parameter cannot be a " + value.getClass().getName());
  }

  /** Returns a value as a class that an application asks for. */
  static Object out(Object value, Class<?> wanted) {
    if (wanted == Object.class) {
      return out(value, classOf(SqlType.of(value)));
    } else if (wanted == Integer.class || wanted == Short.class || wanted == Byte.class) {
      return narrowed((Long) Casts.to(SqlType.BIGINT, value), wanted);
    } else if (wanted == Float.class) {
      return ((Double) Casts.to(SqlType.DOUBLE, value)).floatValue();
    } else if (wanted == BigInteger.class) {
      return ((BigDecimal) Casts.to(SqlType.NUMERIC, value))
          .setScale(0, RoundingMode.HALF_UP)
          .toBigInteger();
    } else if (wanted == Window.class || Geometry.class.isAssignableFrom(wanted)) {
      return shape((Geography) Casts.to(SqlType.GEOGRAPHY, value), wanted);
    } else if (wanted == Date.class) {
      return Date.valueOf((LocalDate) Casts.to(SqlType.DATE, value));
    } else if (wanted == Timestamp.class) {
      return value instanceof OffsetDateTime time
          ? Timestamp.from(time.toInstant())
          : Timestamp.valueOf((LocalDateTime) Casts.to(SqlType.TIMESTAMP, value));
    } else if (wanted == Instant.class || wanted == ZonedDateTime.class) {
      OffsetDateTime time = (OffsetDateTime) Casts.to(SqlType.TIMESTAMPTZ, value);
      return wanted == Instant.class ? time.toInstant() : time.toZonedDateTime();
    } else if (wanted == Duration.class
        && value instanceof Interval interval
        && interval.months() == 0) {
      return interval.time();
    } else if (wanted == Array.class && value instanceof List<?> items) {
      return new SqlArray(items);
    }
    for (SqlType type : SqlType.values()) {
      if (type.javaClass == wanted && !type.isArray()) {
        return value instanceof byte[] bytes && type == SqlType.BYTEA
            ? bytes.clone()
            : Casts.to(type, value);
      }
    }
    throw SqlError.State.WRONG_TYPE.error(
        "cannot give " + SqlType.of(value) + " as a " + wanted.getName());
  }

  private static Object narrowed(long value, Class<?> wanted) {
    Number narrow =
        wanted == Integer.class
            ? (Number) (int) value
            : wanted == Short.class ? (Number) (short) value : (Number) (byte) value;
    if (narrow.longValue() != value) {
      throw SqlError.State.OUT_OF_RANGE.error(
          value + " is out of range for " + wanted.getSimpleName());
    }
    return narrow;
  }

  /** Rows may share a shape, so a geometry is a copy. */
  private static Object shape(Geography shape, Class<?> wanted) {
    if (wanted == Window.class) {
      return shape.window();
    } else if (!wanted.isInstance(shape.geometry())) {
      throw SqlError.State.WRONG_TYPE.error(
          "cannot give a "
              + shape.geometry().getGeometryType()
              + " as a "
              + wanted.getSimpleName());
    }
    Geometry copy = shape.geometry().copy();
    copy.setSRID(Geography.SRID);
    return copy;
  }
}
