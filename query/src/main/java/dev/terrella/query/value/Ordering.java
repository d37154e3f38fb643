package dev.terrella.query.value;

import java.time.temporal.Temporal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How two values compare: below, equal or above as -1, 0 and 1, or one of two constants. */
public final class Ordering {
  /** They are of different kinds: not equal, and neither above the other. */
  public static final int UNLIKE = 2;

  /** One of them is null. */
  public static final int UNKNOWN = 3;

  private Ordering() {}

  /** Compares as a condition does, for which text that spells a time is one against a time. */
  public static int compare(@Nullable Object one, @Nullable Object other) {
    if (one == null || other == null) {
      return UNKNOWN;
    } else if (one instanceof Temporal || other instanceof Temporal) {
      Temporal a = Times.of(one);
      Temporal b = Times.of(other);
      return a == null || b == null ? UNLIKE : Times.compare(a, b);
    }
    return Kind.of(one) == Kind.of(other) ? total(one, other) : UNLIKE;
  }

  /** Compares any two values as their {@link SortKeys} do, and returns -1, 0 or 1. */
  public static int total(@Nullable Object one, @Nullable Object other) {
    if (one instanceof Number a && other instanceof Number b) {
      return Numbers.compare(a, b);
    } else if (one instanceof String a && other instanceof String b) {
      return Integer.signum(a.compareTo(b));
    }
    return Integer.signum(Arrays.compareUnsigned(SortKeys.of(one), SortKeys.of(other)));
  }
}
