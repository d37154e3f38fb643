package dev.terrella.query.value;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * One order over {@code Long}, {@code Double} and {@code BigDecimal}, by value. NaN equals itself
 * and is above every other number, so that the order is total.
 */
public final class Numbers {
  /** Enough digits to tell any two doubles apart. */
  private static final int DOUBLE_DIGITS = 17;

  private static final int LONG_DIGITS = 19;

  /** Every integer up to this size is a double. */
  private static final long EXACT_IN_DOUBLE = 1L << 53;

  private Numbers() {}

  /** Returns the one spelling of a value: a long if it can be, else a double, else a decimal. */
  public static Number canonical(Number number) {
    if (number instanceof Double real) {
      return canonicalDouble(real);
    }
    return number instanceof BigDecimal decimal
        ? canonicalDecimal(decimal.stripTrailingZeros())
        : number;
  }

  private static Number canonicalDouble(double number) {
    if (number == Math.rint(number) && number >= -0x1p63 && number < 0x1p63) {
      return (long) number;
    }
    return Double.isNaN(number) ? Double.NaN : number;
  }

  /** A decimal counts as a double if it is that double, or is how that double prints. */
  private static Number canonicalDecimal(BigDecimal number) {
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

  /** Returns -1, 0 or 1. */
  public static int compare(Number one, Number other) {
    if (one instanceof Long a && other instanceof Long b) {
      return Long.compare(a, b);
    }
    // Rounding keeps order, so only numbers that round to one double need their digits.
    int order = compare(one.doubleValue(), other.doubleValue());
    if (order != 0 || (isDouble(one) && isDouble(other))) {
      return order;
    }
    Number a = canonical(one);
    Number b = canonical(other);
    if (isInfinite(a) || isInfinite(b)) {
      return (isInfinite(a) ? 1 : -1) * (a.doubleValue() > 0 ? 1 : -1);
    }
    return exact(a).compareTo(exact(b));
  }

  /** Returns -1, 0 or 1. The two zeros are equal. */
  public static int compare(double one, double other) {
    return Double.compare(one + 0.0, other + 0.0);
  }

  /** Tells whether {@link Number#doubleValue} surely loses nothing. */
  public static boolean isDouble(Number number) {
    return number instanceof Double || (number instanceof Long whole && isDouble((long) whole));
  }

  /** Tells whether a double surely holds an integer. */
  public static boolean isDouble(long whole) {
    return -EXACT_IN_DOUBLE <= whole && whole <= EXACT_IN_DOUBLE;
  }

  private static boolean isInfinite(Number number) {
    return number instanceof Double real && real.isInfinite();
  }

  /** Returns every digit of a finite number. */
  static BigDecimal exact(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    }
    return number instanceof Long whole
        ? BigDecimal.valueOf(whole)
        : new BigDecimal(number.doubleValue());
  }
}
