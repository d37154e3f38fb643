package dev.terrella.query.value;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Writes values as bytes whose unsigned order is that of the values. Equal values have one key, and
 * no key starts with another, so keys can follow one another, or be inverted to sort downward.
 * Ordered indexes store them, so they are part of the file format. Not thread-safe.
 */
public final class SortKeys {
  /** Ends text, digits, a list or a map, and is below all that may be in them. */
  private static final int END = 0;

  /** Follows a number's nearest double: the number is below it, is it, or is above it. */
  private static final int BELOW = 1;

  private static final int EXACT = 2;
  private static final int ABOVE = 3;

  /** Stand for null in a direction, below and above the first byte of any value's key. */
  private static final int NULL_FIRST = 0;

  private static final int NULL_LAST = 0xff;

  private byte[] bytes = new byte[32];
  private int size;

  public static byte[] of(@Nullable Object value) {
    return new SortKeys().add(value).toArray();
  }

  /** Returns bytes that are below every key of a kind, and above those of the kinds before it. */
  public static byte[] first(Kind kind) {
    return new byte[] {(byte) kind.lead};
  }

  /** Returns the least bytes that are above all that start with these, which are not all ones. */
  public static byte[] past(byte[] prefix) {
    int last = prefix.length - 1;
    while (prefix[last] == (byte) 0xff) {
      last--;
    }
    byte[] past = Arrays.copyOf(prefix, last + 1);
    past[last]++;
    return past;
  }

  /** Returns the key that {@link #of} gives for the one value that was added in a direction. */
  public static byte[] plain(byte[] key, boolean descending) {
    if (key[0] == NULL_FIRST || key[0] == (byte) NULL_LAST) {
      return of(null);
    }
    byte[] plain = key.clone();
    for (int i = 0; descending && i < plain.length; i++) {
      plain[i] = (byte) ~plain[i];
    }
    return plain;
  }

  public int size() {
    return size;
  }

  public SortKeys clear() {
    size = 0;
    return this;
  }

  public byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  /** Compares what has been written with another key. */
  public int compareTo(byte[] key) {
    return Arrays.compareUnsigned(bytes, 0, size, key, 0, key.length);
  }

  /** Adds a value that sorts upward or downward, with null before or after all others. */
  public SortKeys add(@Nullable Object value, boolean descending, boolean nullsFirst) {
    if (value == null) {
      return put(nullsFirst ? NULL_FIRST : NULL_LAST);
    }
    int start = size;
    add(value);
    return descending ? invertFrom(start) : this;
  }

  private SortKeys add(@Nullable Object value) {
    put(Kind.of(value).lead);
    if (value instanceof Number number) {
      addNumber(number instanceof Double ? number : Numbers.canonical(number));
    } else if (value instanceof String text) {
      addText(text);
    } else if (value instanceof Boolean truth) {
      put(truth ? 1 : 0);
    } else if (value instanceof Temporal time) {
      putSigned(Times.epochSecond(time)).put(Times.nano(time), Integer.BYTES);
    } else if (value instanceof TemporalAmount amount) {
      Duration length = Times.length(amount);
      putSigned(length.toSeconds()).put(length.toNanosPart(), Integer.BYTES);
    } else if (value instanceof UUID id) {
      put(id.getMostSignificantBits(), Long.BYTES).put(id.getLeastSignificantBits(), Long.BYTES);
    } else if (value instanceof byte[] data) {
      addBytes(data);
    } else if (value instanceof List<?> list) {
      list.forEach(this::add);
      put(END);
    } else if (value instanceof Map<?, ?> map) {
      new TreeMap<Object, @Nullable Object>(map).forEach((name, item) -> add(name).add(item));
      put(END);
    }
    return this;
  }

  /** The nearest double, and the number's exponent and digits only if it is not that double. */
  private void addNumber(Number number) {
    double nearest = number.doubleValue() + 0.0;
    long bits = Double.doubleToLongBits(nearest);
    put(bits < 0 ? ~bits : bits | Long.MIN_VALUE, Long.BYTES);
    if (Numbers.isDouble(number)) {
      put(EXACT);
      return;
    }
    BigDecimal exact = Numbers.exact(number).stripTrailingZeros();
    int side =
        Double.isInfinite(nearest) ? -exact.signum() : exact.compareTo(Numbers.exact(nearest));
    put(side == 0 ? EXACT : side < 0 ? BELOW : ABOVE);
    if (side != 0) {
      int start = size;
      putSigned((long) exact.precision() - exact.scale());
      addText(exact.unscaledValue().abs().toString());
      if (exact.signum() < 0) {
        invertFrom(start);
      }
    }
  }

  /** Each UTF-16 unit as UTF-8 would have it, with 1 added to the first byte. */
  private void addText(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 0x80) {
        put(c + 1);
      } else if (c < 0x800) {
        put((0xc0 | c >> 6) + 1).put(0x80 | (c & 0x3f));
      } else {
        put((0xe0 | c >> 12) + 1).put(0x80 | (c >> 6 & 0x3f)).put(0x80 | (c & 0x3f));
      }
    }
    put(END);
  }

  /** The bytes 0 and 1 become 1, 1 and 1, 2. */
  private void addBytes(byte[] data) {
    for (byte b : data) {
      if (b == 0 || b == 1) {
        put(1).put(b + 1);
      } else {
        put(b);
      }
    }
    put(END);
  }

  private SortKeys invertFrom(int start) {
    for (int i = start; i < size; i++) {
      bytes[i] = (byte) ~bytes[i];
    }
    return this;
  }

  private SortKeys putSigned(long number) {
    return put(number ^ Long.MIN_VALUE, Long.BYTES);
  }

  private SortKeys put(long number, int length) {
    for (int shift = (length - 1) * Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
      put((int) (number >> shift));
    }
    return this;
  }

  private SortKeys put(int b) {
    if (size == bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * size);
    }
    bytes[size++] = (byte) b;
    return this;
  }
}
