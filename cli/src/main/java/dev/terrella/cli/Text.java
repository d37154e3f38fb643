package dev.terrella.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Words numbers, and makes users' text fit to print. Nothing here depends on the locale. */
final class Text {
  private Text() {}

  /** Spells out whatever could break a line, steer a terminal or turn the text's direction. */
  static String harmless(String text) {
    int at = 0;
    while (at < text.length() && !isControl(text.charAt(at))) {
      at++;
    }
    if (at == text.length()) {
      return text;
    }
    StringBuilder safe = new StringBuilder().append(text, 0, at);
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      int simple = "\t\n\r".indexOf(c);
      if (simple >= 0) {
        safe.append('\\').append("tnr".charAt(simple));
      } else if (isControl(c)) {
        safe.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  private static boolean isControl(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
  }

  /** Returns how many columns of a terminal the text takes. */
  static int width(String text) {
    int width = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      width += width(text.codePointAt(at));
    }
    return width;
  }

  private static int width(int c) {
    if (c < 0x300) {
      return 1;
    }
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    // The blocks that Unicode calls East Asian wide, and the emoji.
    boolean wide =
        (c >= 0x1100 && c <= 0x115f)
            || (c >= 0x2e80 && c <= 0xa4cf)
            || (c >= 0xac00 && c <= 0xd7a3)
            || (c >= 0xf900 && c <= 0xfaff)
            || (c >= 0xfe30 && c <= 0xfe6f)
            || (c >= 0xff00 && c <= 0xff60)
            || (c >= 0xffe0 && c <= 0xffe6)
            || (c >= 0x1f300 && c <= 0x1faff)
            || (c >= 0x20000 && c <= 0x3fffd);
    return wide ? 2 : 1;
  }

  /** Cuts text to a number of characters, and marks the cut. */
  static String clipped(String text, int characters) {
    return text.codePointCount(0, text.length()) <= characters
        ? text
        : text.substring(0, text.offsetByCodePoints(0, characters - 1)) + '…';
  }

  /** Returns a number with exactly so many decimals. */
  static String fixed(double number, int decimals) {
    return rounded(number, decimals).toPlainString();
  }

  static BigDecimal rounded(double number, int decimals) {
    return new BigDecimal(number).setScale(decimals, RoundingMode.HALF_EVEN);
  }

  /** Returns the digits that read back as the number, with no exponent. */
  static String plain(double number) {
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** Returns a count with commas between its thousands. */
  static String grouped(long count) {
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** Returns "1 feature" or "1,200 features". */
  static String counted(long count, String noun) {
    return grouped(count) + ' ' + noun + (count == 1 ? "" : "s");
  }

  static String bytes(long bytes) {
    if (bytes < 1_000_000) {
      return (bytes + 500) / 1000 + " kB";
    }
    return bytes < 1_000_000_000 ? fixed(bytes / 1e6, 1) + " MB" : fixed(bytes / 1e9, 2) + " GB";
  }
}
