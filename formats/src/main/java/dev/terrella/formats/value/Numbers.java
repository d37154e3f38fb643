package dev.terrella.formats.value;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Failures;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers to and from text, losing nothing. */
public final class Numbers {
  /** Every decimal of this many digits survives a trip through a double. */
  private static final int SAFE_DIGITS = 15;

  private static final int LARGEST_SCALE = 9999;
  private static final long TRILLION = 1_000_000_000_000L;

  private Numbers() {}

  /**
   * Returns a Long for an integer and a Double for any other number, or a BigDecimal where those
   * would lose digits.
   *
   * @param text a well-formed decimal number
   * @param nearest its nearest double
   */
  public static Number narrowest(String text, double nearest) {
    boolean exponent = text.indexOf('e') >= 0 || text.indexOf('E') >= 0;
    boolean integer = !exponent && text.indexOf('.') < 0;
    if (!exponent && text.length() <= SAFE_DIGITS) {
      return integer ? (Number) (long) nearest : (Number) nearest;
    }
    BigDecimal exact = exact(text);
    if (integer) {
      return exact.toBigInteger().bitLength() < Long.SIZE ? (Number) exact.longValue() : exact;
    }
    return spells(exact, nearest) ? (Number) nearest : exact;
  }

  /** As that, for a number whose double is not yet known. */
  public static Number narrowest(String text) {
    DoubleScanner scanner = new DoubleScanner();
    scanner.scan(text.getBytes(ISO_8859_1), 0);
    return narrowest(text, scanner.value());
  }

  private static BigDecimal exact(String text) {
    try {
      BigDecimal exact = new BigDecimal(text);
      if (Math.abs((long) exact.scale()) <= LARGEST_SCALE) {
        return exact;
      }
    } catch (NumberFormatException exponentOverflow) {
      // Refused below, like any other such exponent.
    }
    throw new BadRow("the exponent of " + Failures.quote(text) + " is too large");
  }

  /** Tells whether a decimal is just a way to print a double, to whatever number of digits. */
  private static boolean spells(BigDecimal decimal, double nearest) {
    if (Double.isInfinite(nearest)) {
      return false;
    }
    if (decimal.compareTo(BigDecimal.valueOf(nearest)) == 0) {
      return true;
    }
    int digits = decimal.stripTrailingZeros().precision();
    BigDecimal binary = new BigDecimal(nearest);
    return decimal.compareTo(binary.round(new MathContext(digits, RoundingMode.HALF_EVEN))) == 0;
  }

  /** Appends a coordinate in digits that read back as the same bits. */
  public static void appendCoordinate(StringBuilder out, double value) {
    if (!Double.isFinite(value)) {
      throw new BadRow("a coordinate is " + value);
    }
    // Under 1000, twelve decimals stay below 2^53, so this division is what a parser computes.
    long scaled = Math.round(Math.abs(value) * TRILLION);
    if (scaled >= 1000 * TRILLION || (double) scaled / TRILLION != Math.abs(value)) {
      out.append(value);
      return;
    }
    boolean negative = Double.doubleToRawLongBits(value) < 0;
    out.append(negative ? "-" : "").append(scaled / TRILLION);
    long fraction = scaled % TRILLION;
    if (fraction != 0) {
      int point = out.length();
      int end = out.append(TRILLION + fraction).length();
      while (out.charAt(end - 1) == '0') {
        end--;
      }
      out.setLength(end);
      out.setCharAt(point, '.');
    } else if (negative && scaled == 0) {
      out.append(".0"); // Some parsers read -0 as the integer zero.
    }
  }

  /** Returns a number's text, which has a point or an exponent if the number is a double. */
  public static String text(Number number) {
    if (number instanceof Double || number instanceof Float) {
      double value = number.doubleValue();
      String text = Double.toString(value);
      if (text.indexOf('E') < 0 || Math.abs(value) < 1e-7 || Math.abs(value) >= 1e15) {
        return text;
      }
      String plain = new BigDecimal(text).stripTrailingZeros().toPlainString();
      return plain.indexOf('.') < 0 ? plain + ".0" : plain;
    }
    return number.toString();
  }
}
