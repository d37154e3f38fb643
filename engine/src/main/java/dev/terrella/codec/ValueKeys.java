package dev.terrella.codec;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The canonical form of a value, for filters and property indexes: two values match if their keys
 * are the same bytes. Numbers match by value whatever their types, times with an offset by their
 * instant, and maps in any order. No key is a prefix of another.
 */
public final class ValueKeys {
  /** Enough digits to tell any two doubles apart. */
  private static final int DOUBLE_DIGITS = 17;

  private static final int LONG_DIGITS = 19;

  /** Longer text is not tried as a number, as parsing takes quadratic time. */
  private static final int LONGEST_NUMBER = 1000;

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

  /** Returns the distinct keys of all that typed text can mean: itself, a number, a date... */
  public static List<byte[]> ofText(String text) {
    List<byte[]> keys = new ArrayList<>();
    keys.add(of(text));
    if (text.equals("null")) {
      keys.add(of(null));
    } else if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
      keys.add(of(Boolean.valueOf(text)));
    } else if (!text.isEmpty() && text.length() <= LONGEST_NUMBER && !addNumbers(text, keys)) {
      addTime(text, keys);
    }
    return keys;
  }

  private static boolean addNumbers(String text, List<byte[]> keys) {
    BigDecimal number;
    try {
      number = new BigDecimal(text);
    } catch (NumberFormatException notANumber) {
      return false;
    }
    byte[] exact = of(number);
    keys.add(exact);
    // A reader rounds text with a fraction or an exponent to a double, but never an integer's.
    double rounded = number.doubleValue();
    boolean integer = text.indexOf('.') < 0 && text.indexOf('e') < 0 && text.indexOf('E') < 0;
    if (!integer
        && rounded != 0
        && Double.isFinite(rounded)
        && !Arrays.equals(exact, of(rounded))) {
      keys.add(of(rounded));
    }
    return true;
  }

  private static void addTime(String text, List<byte[]> keys) {
    if (text.length() < "2000-01-01".length() || text.charAt("2000".length()) != '-') {
      return;
    }
    String iso = text.replace(' ', 'T');
    int time = iso.indexOf('T');
    boolean offset =
        iso.endsWith("Z") || Math.max(iso.lastIndexOf('+'), iso.lastIndexOf('-')) > time;
    try {
      keys.add(
          of(
              time < 0
                  ? LocalDate.parse(iso)
                  : offset ? OffsetDateTime.parse(iso) : LocalDateTime.parse(iso)));
    } catch (DateTimeException notATime) {
      // It can still match text.
    }
  }

  /** Returns the key of the stored value that comes next. */
  static byte[] read(ByteSource in) {
    return of(Values.read(in));
  }

  /** Tells whether the stored value that comes next has one of the keys. */
  static boolean matches(ByteSource in, List<byte[]> keys) {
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
    if (value instanceof Double number) {
      return canonicalDouble(number);
    } else if (value instanceof BigDecimal number) {
      return canonicalDecimal(number.stripTrailingZeros());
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

  private static Object canonicalDouble(double number) {
    if (number == Math.rint(number) && number >= -0x1p63 && number < 0x1p63) {
      return (long) number;
    }
    return Double.isNaN(number) ? Double.NaN : number;
  }

  /** A decimal counts as a double if it is that double, or is how that double prints. */
  private static Object canonicalDecimal(BigDecimal number) {
    if (number.scale() <= 0 && (long) number.precision() - number.scale() <= LONG_DIGITS) {
      if (number.toBigInteger().bitLength() < Long.SIZE) {
        return number.longValue();
      }
    }
    double nearest = number.doubleValue();
    if (Double.isInfinite(nearest)) {
      return number;
    }
    int digits = number.precision() <= DOUBLE_DIGITS ? number.precision() : 0;
    return new BigDecimal(nearest).round(new MathContext(digits)).compareTo(number) == 0
        ? canonicalDouble(nearest)
        : number;
  }
}
