package dev.terrella.codec;

import dev.terrella.query.value.Numbers;
import dev.terrella.query.value.Times;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The canonical form of a value, for filters and property indexes: two values match if their keys
 * are the same bytes. Numbers match by value whatever their types, times with an offset by their
 * instant, and maps in any order. No key is a prefix of another.
 */
public final class ValueKeys {
  /** Longer text is not tried as a number, as parsing takes quadratic time. */
  private static final int LONGEST_NUMBER = 1000;

  private static final int UUID_CHARS = 36;

  private ValueKeys() {}

  /**
   * Returns the key of a value.
   *
   * @throws UnstorableException if no property can have this value
   */
  public static byte[] of(@Nullable Object value) {
    ByteSink out = new ByteSink();
    Values.write(out, canonical(value, 0), 0);
    return out.toArray();
  }

  /** Returns all that typed text can mean: itself first, and a number, a date and so on. */
  public static List<@Nullable Object> meanings(String text) {
    List<@Nullable Object> values = new ArrayList<>();
    values.add(text);
    if (text.equals("null")) {
      values.add(null);
    } else if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
      values.add(Boolean.valueOf(text));
    } else if (isUuid(text)) {
      values.add(UUID.fromString(text));
    } else if (!text.isEmpty() && text.length() <= LONGEST_NUMBER && !addNumbers(text, values)) {
      Object time = Times.parse(text);
      if (time != null) {
        values.add(time);
      }
    }
    return values;
  }

  private static boolean isUuid(String text) {
    return text.length() == UUID_CHARS
        && text.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){4}\\p{XDigit}{8}");
  }

  private static boolean addNumbers(String text, List<@Nullable Object> values) {
    BigDecimal number;
    try {
      number = new BigDecimal(text);
    } catch (NumberFormatException notANumber) {
      return false;
    }
    values.add(Numbers.canonical(number));
    // A reader rounds text with a fraction or an exponent to a double, but never an integer's.
    double rounded = number.doubleValue();
    boolean integer = text.indexOf('.') < 0 && text.indexOf('e') < 0 && text.indexOf('E') < 0;
    if (!integer
        && rounded != 0
        && Double.isFinite(rounded)
        && Numbers.compare(number, (Double) rounded) != 0) {
      values.add(rounded);
    }
    return true;
  }

  /** Returns the key of the stored value that comes next. */
  public static byte[] read(ByteSource in) {
    return of(Values.read(in));
  }

  /** Tells whether the stored value that comes next has one of the keys. */
  public static boolean matches(ByteSource in, List<byte[]> keys) {
    // Up to this tag, a value is stored in its canonical form.
    ByteSource key = in.peekByte() <= Values.DATE_TIME ? in : new ByteSource(read(in));
    for (int i = 0; i < keys.size(); i++) {
      if (key.isAt(keys.get(i))) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Object canonical(@Nullable Object given, int depth) {
    Object value = Values.widened(given);
    if (value instanceof Number number) {
      return Numbers.canonical(number);
    } else if (value instanceof OffsetDateTime time) {
      // In the first and last years, a time may have no date at another offset.
      boolean extreme = Math.abs(time.getYear()) == LocalDate.MAX.getYear();
      return extreme ? time : time.withOffsetSameInstant(ZoneOffset.UTC);
    } else if (value instanceof List<?> list) {
      Values.checkDepth(depth);
      List<@Nullable Object> items = new ArrayList<>();
      for (Object item : list) {
        items.add(canonical(item, depth + 1));
      }
      return items;
    } else if (value instanceof Map<?, ?> map) {
      Values.checkDepth(depth);
      Map<String, @Nullable Object> members = new TreeMap<>();
      for (Map.Entry<?, ?> member : map.entrySet()) {
        members.put(Values.name(member.getKey()), canonical(member.getValue(), depth + 1));
      }
      return members;
    }
    return value;
  }
}
