package dev.terrella.formats.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.terrella.formats.io.Encodings;
import dev.terrella.formats.io.Notices;
import java.util.BitSet;
import java.util.List;

/**
 * One record of delimited text, which may span lines. Its cells are kept as bytes, one to a char,
 * until they are asked for.
 */
record Line(long number, List<String> raw, BitSet quoted, int bytes) {
  int width() {
    return raw.size();
  }

  /** Returns the number of cells up to the last that holds something. */
  int filledWidth() {
    int width = raw.size();
    while (width > 0 && raw.get(width - 1).trim().isEmpty()) {
      width--;
    }
    return width;
  }

  /** A code fence, left by pasting, is as good as blank. Quotes among bare cells are empty text. */
  boolean isBlank() {
    boolean emptyText = !quoted.isEmpty() && quoted.cardinality() < raw.size();
    return (filledWidth() == 0 && !emptyText) || (raw.size() == 1 && raw.get(0).startsWith("```"));
  }

  /** Returns a cell just as it is written, or "" past the last. */
  String exact(int column, Notices notices) {
    String cell = column < raw.size() ? raw.get(column) : "";
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) >= 0x80) {
        byte[] encoded = cell.getBytes(ISO_8859_1);
        return Encodings.decode(encoded, 0, encoded.length, notices);
      }
    }
    return cell;
  }

  /** Returns a cell without the spaces and padding around it. */
  String text(int column, Notices notices) {
    String cell = exact(column, notices);
    int from = 0;
    int to = cell.length();
    while (from < to && isPadding(cell.charAt(from))) {
      from++;
    }
    while (to > from && isPadding(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  /** Returns a cell to look at, with no notice about its encoding. */
  String text(int column) {
    return text(column, Notices.unheard());
  }

  /** Fixed-width exports pad with zeros, and DOS ends a file with 0x1a. */
  private static boolean isPadding(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == 0
        || c == 0x1a
        || c == 0xfeff;
  }
}
