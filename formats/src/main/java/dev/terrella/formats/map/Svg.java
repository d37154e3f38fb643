package dev.terrella.formats.map;

import java.math.BigDecimal;
import java.util.Locale;

/** Writes numbers and text into SVG, whatever the locale. */
final class Svg {
  private Svg() {}

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** Returns a number to two decimals at most. */
  static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static String text(double x, double y, String attributes, String text) {
    return format(
        "<text x=\"%s\" y=\"%s\"%s>%s</text>\n", number(x), number(y), attributes, escape(text));
  }

  /** Keeps a user's text as text, and replaces what XML cannot hold. */
  static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (c == '<' || c == '>' || c == '&') {
        safe.append("&#").append(c).append(';');
      } else {
        boolean illegal =
            Character.isISOControl(c)
                || Character.getType(c) == Character.SURROGATE
                || c == 0xfffe
                || c == 0xffff;
        safe.appendCodePoint(illegal ? 0xfffd : c);
      }
    }
    return safe.toString();
  }

  /** Returns a group that draws in the units of {@link PathData}, around a point of the page. */
  static String inUnits(double x, double y, String content) {
    return format(
        "<g transform=\"translate(%s %s) scale(%s)\">\n%s</g>\n",
        number(x), number(y), number(1.0 / PathData.UNITS_PER_PIXEL), content);
  }
}
