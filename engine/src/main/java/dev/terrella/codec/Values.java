package dev.terrella.codec;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A property value: one of these tags, then its content. The tags are part of the file format. */
public final class Values {
  public static final int NULL = 0;
  public static final int BOOLEAN = 1;
  public static final int INTEGER = 2;
  public static final int TEXT = 3;
  public static final int DATE = 4;
  public static final int DATE_TIME = 5;
  public static final int OFFSET_DATE_TIME = 6;
  public static final int DOUBLE = 7;
  public static final int DECIMAL = 8;
  public static final int LIST = 9;
  public static final int MAP = 10;

  /** This tag and those after it are not in version 1 of the format. */
  public static final int UUID = 11;

  public static final int BYTES = 12;

  /** The deepest nesting of lists and maps in one value. */
  static final int MAX_DEPTH = 64;

  /** The most bytes in the values of one feature. */
  static final int MAX_BYTES = 64 << 20;

  private Values() {}

  /** Returns the value as one of the types that are read back, leaving a list's or map's items. */
  static @Nullable Object widened(@Nullable Object value) {
    if (value == null
        || value instanceof String
        || value instanceof Long
        || value instanceof Double
        || value instanceof Boolean
        || value instanceof LocalDate) {
      return value;
    } else if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
      return ((Number) value).longValue();
    } else if (value instanceof Float number) {
      return number.doubleValue();
    } else if (value instanceof BigInteger number) {
      return number.bitLength() < Long.SIZE ? (Object) number.longValue() : new BigDecimal(number);
    } else if (value instanceof Instant instant) {
      return instant.atOffset(ZoneOffset.UTC);
    } else if (value instanceof ZonedDateTime time) {
      return time.toOffsetDateTime();
    }
    return value instanceof CharSequence || value instanceof Character ? value.toString() : value;
  }

  /**
   * Returns a value as a database would give it back, sharing nothing that can change.
   *
   * @throws UnstorableException if no property can have it
   */
  public static @Nullable Object asReadBack(@Nullable Object value) {
    ByteSink out = new ByteSink();
    write(out, value, 0);
    return read(new ByteSource(out.toArray()));
  }

  /** Tells whether a value that lies anywhere in a list or a map is beyond format version 1. */
  static boolean needsVersion2(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().anyMatch(Values::needsVersion2);
    } else if (value instanceof Map<?, ?> map) {
      return map.values().stream().anyMatch(Values::needsVersion2);
    }
    return value instanceof byte[] || value instanceof java.util.UUID;
  }

  /** Writes a value that lies inside so many lists and maps, and returns its tag. */
  static int write(ByteSink out, @Nullable Object given, int depth) {
    Object value = widened(given);
    int tag = tag(value);
    out.putByte(tag);
    if (value instanceof String text) {
      checkSize((long) out.size() + text.length());
      out.putText(text);
    } else if (value instanceof Long number) {
      out.putSigned(number);
    } else if (value instanceof Double number) {
      out.putLong(Double.doubleToRawLongBits(number));
    } else if (value instanceof Boolean truth) {
      out.putByte(truth ? 1 : 0);
    } else if (value instanceof BigDecimal number) {
      out.putSigned(number.scale()).putSized(number.unscaledValue().toByteArray());
    } else if (value instanceof LocalDate date) {
      out.putSigned(date.toEpochDay());
    } else if (value instanceof LocalDateTime time) {
      writeTime(out, time);
    } else if (value instanceof OffsetDateTime time) {
      writeTime(out, time.toLocalDateTime()).putSigned(time.getOffset().getTotalSeconds());
    } else if (value instanceof List<?> list) {
      checkDepth(depth);
      out.putUnsigned(list.size());
      for (Object item : list) {
        write(out, item, depth + 1);
      }
    } else if (value instanceof Map<?, ?> map) {
      checkDepth(depth);
      out.putUnsigned(map.size());
      for (Map.Entry<?, ?> member : map.entrySet()) {
        write(out.putText(name(member.getKey())), member.getValue(), depth + 1);
      }
    } else if (value instanceof java.util.UUID id) {
      out.putLong(id.getMostSignificantBits()).putLong(id.getLeastSignificantBits());
    } else if (value instanceof byte[] bytes) {
      checkSize((long) out.size() + bytes.length);
      out.putSized(bytes);
    }
    checkSize(out.size());
    return tag;
  }

  private static int tag(@Nullable Object value) {
    if (value == null) {
      return NULL;
    } else if (value instanceof String) {
      return TEXT;
    } else if (value instanceof Long) {
      return INTEGER;
    } else if (value instanceof Double) {
      return DOUBLE;
    } else if (value instanceof Boolean) {
      return BOOLEAN;
    } else if (value instanceof BigDecimal) {
      return DECIMAL;
    } else if (value instanceof LocalDate) {
      return DATE;
    } else if (value instanceof LocalDateTime) {
      return DATE_TIME;
    } else if (value instanceof OffsetDateTime) {
      return OFFSET_DATE_TIME;
    } else if (value instanceof List) {
      return LIST;
    } else if (value instanceof Map) {
      return MAP;
    } else if (value instanceof java.util.UUID) {
      return UUID;
    } else if (value instanceof byte[]) {
      return BYTES;
    }
    throw new UnstorableException(
        "the type " + value.getClass().getTypeName() + " cannot be stored");
  }

  private static ByteSink writeTime(ByteSink out, LocalDateTime time) {
    return out.putSigned(time.toLocalDate().toEpochDay())
        .putUnsigned(time.toLocalTime().toNanoOfDay());
  }

  static String name(@Nullable Object key) {
    if (key instanceof String name) {
      return name;
    }
    throw new UnstorableException("the name " + key + " is not a string");
  }

  static void checkDepth(int depth) {
    if (depth >= MAX_DEPTH) {
      throw new UnstorableException("lists and maps nest deeper than the limit of " + MAX_DEPTH);
    }
  }

  static void checkSize(long bytes) {
    if (bytes > MAX_BYTES) {
      throw new UnstorableException(
          "the properties are over the limit of " + (MAX_BYTES >> 20) + " MB for a feature");
    }
  }

  public static @Nullable Object read(ByteSource in) {
    int tag = in.getByte();
    return switch (tag) {
      case NULL -> null;
      case BOOLEAN -> in.getByte() != 0;
      case INTEGER -> in.getSigned();
      case TEXT -> in.getText();
      case DATE -> LocalDate.ofEpochDay(in.getSigned());
      case DATE_TIME -> readTime(in);
      case OFFSET_DATE_TIME ->
          readTime(in).atOffset(ZoneOffset.ofTotalSeconds((int) in.getSigned()));
      case DOUBLE -> Double.longBitsToDouble(in.getLong());
      case DECIMAL -> readDecimal(in);
      case LIST -> readList(in);
      case MAP -> readMap(in);
      case UUID -> new java.util.UUID(in.getLong(), in.getLong());
      case BYTES -> in.getSized();
      default -> throw new IllegalStateException("no value has the tag " + tag);
    };
  }

  private static LocalDateTime readTime(ByteSource in) {
    return LocalDate.ofEpochDay(in.getSigned()).atTime(LocalTime.ofNanoOfDay(in.getUnsigned()));
  }

  private static BigDecimal readDecimal(ByteSource in) {
    int scale = (int) in.getSigned();
    return new BigDecimal(new BigInteger(in.getSized()), scale);
  }

  private static List<@Nullable Object> readList(ByteSource in) {
    List<@Nullable Object> list = new ArrayList<>();
    for (int left = in.getCount(); left > 0; left--) {
      list.add(read(in));
    }
    return Collections.unmodifiableList(list);
  }

  private static Map<String, @Nullable Object> readMap(ByteSource in) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (int left = in.getCount(); left > 0; left--) {
      map.put(in.getText(), read(in));
    }
    return Collections.unmodifiableMap(map);
  }

  static void skip(ByteSource in) {
    int tag = in.getByte();
    switch (tag) {
      case NULL -> {}
      case BOOLEAN, INTEGER, DATE -> skipNumbers(in, 1);
      case DATE_TIME -> skipNumbers(in, 2);
      case OFFSET_DATE_TIME -> skipNumbers(in, 3);
      case DOUBLE -> in.skip(Long.BYTES);
      case UUID -> in.skip(2 * Long.BYTES);
      case TEXT, BYTES, DECIMAL -> {
        skipNumbers(in, tag == DECIMAL ? 1 : 0);
        in.skip(in.getCount());
      }
      case LIST, MAP -> {
        for (int left = in.getCount(); left > 0; left--) {
          in.skip(tag == MAP ? in.getCount() : 0);
          skip(in);
        }
      }
      default -> throw new IllegalStateException("no value has the tag " + tag);
    }
  }

  private static void skipNumbers(ByteSource in, int count) {
    for (int i = 0; i < count; i++) {
      in.getUnsigned();
    }
  }
}
