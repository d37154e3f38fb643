package dev.terrella.formats.table;

import dev.terrella.formats.io.Limits;
import org.jspecify.annotations.Nullable;

/** Numbers as spreadsheets save them, with either decimal mark and with marks between thousands. */
final class LocalNumbers {
  /**
   * The apostrophes of Switzerland, and spaces that do not break. A plain one is in phone numbers.
   */
  private static final String GROUP_MARKS = "'’\u00a0\u202f";

  private LocalNumbers() {}

  /**
   * Returns the number as Java writes it, or null if the cell is none under this decimal mark.
   * Codes are not numbers: 01234, +4930123 and 12E3 stay text.
   */
  static @Nullable String plain(String cell, char mark) {
    int length = cell.length();
    if (length == 0
        || length > Limits.NUMBER_CHARS
        || !Character.isDigit(cell.charAt(length - 1))) {
      return null;
    }
    if (isPlain(cell, mark)) {
      return cell;
    }
    char sign = cell.charAt(0);
    int first = sign == '-' || sign == '+' || sign == '−' ? 1 : 0;
    StringBuilder out = new StringBuilder(length).append(first == 0 || sign == '+' ? "" : "-");
    int at = digits(cell, first, out);
    int leading = at - first;
    boolean zeroFirst = leading > 0 && Character.digit(cell.charAt(first), 10) == 0;
    if (zeroFirst && leading > 1) {
      return null;
    }
    while (at < length && isGroupMark(cell.charAt(at), mark)) {
      int end = digits(cell, at + 1, out);
      if (end - at != 4 || leading == 0 || leading > 3 || zeroFirst) {
        return null;
      }
      at = end;
    }
    boolean fraction = at < length && cell.charAt(at) == mark;
    if (fraction) {
      int end = digits(cell, at + 1, out.append('.'));
      if (end == at + 1) {
        return null;
      }
      at = end;
    } else if (leading == 0 || sign == '+') {
      return null;
    }
    if (at < length && (cell.charAt(at) | 0x20) == 'e') {
      boolean signed = cell.charAt(at + 1) == '-' || cell.charAt(at + 1) == '+';
      int from = at + (signed ? 2 : 1);
      at = digits(cell, from, out.append(cell, at, from));
      if ((!signed && !fraction) || at - from > 3) {
        return null;
      }
    }
    return at == length ? out.toString() : null;
  }

  /** Tells quickly whether a cell that ends in a digit is a number with nothing to rewrite. */
  private static boolean isPlain(String cell, char mark) {
    int first = cell.charAt(0) == '-' ? 1 : 0;
    int point = cell.length();
    for (int i = first; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == '.' && mark == '.' && point > i) {
        point = i;
      } else if (c < '0' || c > '9') {
        return false;
      }
    }
    return point == first + 1 || (point > first && cell.charAt(first) != '0');
  }

  private static boolean isGroupMark(char c, char mark) {
    return c == (mark == '.' ? ',' : '.') || GROUP_MARKS.indexOf(c) >= 0;
  }

  private static int digits(String cell, int from, StringBuilder out) {
    int at = from;
    for (; at < cell.length() && Character.isDigit(cell.charAt(at)); at++) {
      out.append((char) ('0' + Character.digit(cell.charAt(at), 10)));
    }
    return at;
  }
}
