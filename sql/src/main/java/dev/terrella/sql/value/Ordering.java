package dev.terrella.sql.value;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.OffsetDateTime;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How two values of one type compare. It agrees with the engine, so either may do the work. */
public final class Ordering {
  private Ordering() {}

  /** Compares two values of one type, with null last. */
  public static int compare(@Nullable Object one, @Nullable Object other) {
    if (one == null || other == null) {
      return Boolean.compare(one == null, other == null);
    } else if (one instanceof Long a) {
      return Long.compare(a, (Long) other);
    } else if (one instanceof Double a) {
      return Double.compare(a + 0.0, (Double) other + 0.0);
    } else if (one instanceof String a) {
      return a.compareTo((String) other);
    } else if (one instanceof BigDecimal a) {
      return a.compareTo((BigDecimal) other);
    } else if (one instanceof Temporal a) {
      return Casts.inUtc(a).compareTo(Casts.inUtc((Temporal) other));
    } else if (one instanceof Boolean a) {
      return a.compareTo((Boolean) other);
    } else if (one instanceof Interval a) {
      return a.compareTo((Interval) other);
    } else if (one instanceof byte[] a) {
      return Arrays.compareUnsigned(a, (byte[]) other);
    } else if (one instanceof List<?> a) {
      return Arrays.compare(a.toArray(), ((List<?>) other).toArray(), Ordering::compare);
    } else if (one instanceof Geography a) {
      Geography b = (Geography) other;
      int order = a.geometry().compareTo(b.geometry());
      return order != 0 ? order : a.rules().toString().compareTo(b.rules().toString());
    }
    return one.toString().compareTo(other.toString());
  }

  /** Returns what stands for a value in a hash table: keys are equal if the values compare so. */
  public static @Nullable Object key(@Nullable Object value) {
    if (value instanceof Long || value instanceof String) {
      return value;
    } else if (value instanceof Double real) {
      return real + 0.0;
    } else if (value instanceof BigDecimal decimal) {
      return decimal.stripTrailingZeros();
    } else if (value instanceof OffsetDateTime time) {
      return time.toInstant();
    } else if (value instanceof Interval interval) {
      return interval.nominal();
    } else if (value instanceof byte[] bytes) {
      return ByteBuffer.wrap(bytes);
    }
    return value instanceof List<?> items ? items.stream().map(Ordering::key).toList() : value;
  }

  /** Returns the key of a row of values. */
  public static @Nullable Object keyOfRow(@Nullable Object[] values) {
    if (values.length == 1) {
      return key(values[0]);
    }
    @Nullable Object[] keys = new Object[values.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = key(values[i]);
    }
    return new RowKey(keys);
  }

  /** A list's hash collides often on small numbers, and this one's does not. */
  private static final class RowKey {
    private final @Nullable Object[] keys;

    RowKey(@Nullable Object[] keys) {
      this.keys = keys;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof RowKey that && Arrays.equals(keys, that.keys);
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (Object key : keys) {
        hash = (hash + Objects.hashCode(key)) * 0x9E3779B1;
      }
      return hash;
    }
  }
}
