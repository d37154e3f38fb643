package dev.terrella.formats.value;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.terrella.formats.io.Limits;

/** Reads decimal numbers from bytes, each as its nearest double. For one thread. */
public final class DoubleScanner {
  /** The powers of ten that are doubles exactly. */
  private static final double[] TENS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** Any 18 digits fit a long. */
  private static final int LONG_DIGITS = 18;

  private double value;

  /** Returns the number that was last scanned. */
  public double value() {
    return value;
  }

  /** Reads a number and returns the index after it, or {@code from} if none starts there. */
  public int scan(byte[] text, int from) {
    int end = text.length;
    int i = from;
    boolean negative = i < end && text[i] == '-';
    if (negative || (i < end && text[i] == '+')) {
      i++;
    }
    long digits = 0;
    int first = i;
    for (; i < end && isDigit(text[i]); i++) {
      digits = digits * 10 + (text[i] - '0');
    }
    int count = i - first;
    int decimals = 0;
    if (i < end && text[i] == '.') {
      int point = ++i;
      for (; i < end && isDigit(text[i]); i++) {
        digits = digits * 10 + (text[i] - '0');
      }
      decimals = i - point;
      count += decimals;
    }
    if (count == 0) {
      return from;
    }
    if (count > LONG_DIGITS || (i < end && (text[i] | 0x20) == 'e')) {
      return scanSlowly(text, from, i);
    }
    // Below 2^53 both operands are exact, so the division is the only rounding.
    double magnitude = digits < 1L << 53 ? digits / TENS[decimals] : divide(digits, TENS[decimals]);
    if (Double.isNaN(magnitude)) {
      return scanSlowly(text, from, i);
    }
    value = negative ? -magnitude : magnitude;
    return i;
  }

  /**
   * Returns the nearest double to the quotient, or NaN if that is too close to call. The rough
   * quotient's remainder is exact, so rough + correction is off by under 2^-50 of a unit in the
   * last place, and the sum rounds rightly unless it lies that near a tie. The test allows 10^-6.
   */
  private static double divide(long digits, double power) {
    double high = (double) digits;
    double rough = high / power;
    double correction = (Math.fma(-rough, power, high) + (double) (digits - (long) high)) / power;
    double sum = rough + correction;
    double lost = correction - (sum - rough);
    return sum + lost * 1.000001 == sum ? sum : Double.NaN;
  }

  private int scanSlowly(byte[] text, int from, int mantissaEnd) {
    int end = mantissaEnd;
    if (end < text.length && (text[end] | 0x20) == 'e') {
      int i = end + 1;
      if (i < text.length && (text[i] == '-' || text[i] == '+')) {
        i++;
      }
      while (i < text.length && isDigit(text[i])) {
        end = ++i;
      }
    }
    Limits.checkNumber(end - from);
    value = Double.parseDouble(new String(text, from, end - from, ISO_8859_1));
    return end;
  }

  private static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }
}
