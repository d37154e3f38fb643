package dev.terrella.formats.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.formats.columns.Cells;
import dev.terrella.formats.io.Encodings;
import dev.terrella.formats.io.Limits;
import dev.terrella.formats.io.Notices;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * One row of a table. Its cells are kept as bytes, one to a char, until they are asked for.
 *
 * @param quoted the cells that are in quotes, or that a sheet holds as text
 */
public record Line(long number, List<String> raw, BitSet quoted, int bytes) implements Cells {
  /** Returns a row of cells that are decoded already. */
  public static Line of(long number, List<String> cells, BitSet quoted) {
    List<String> raw = new ArrayList<>(cells.size());
    long bytes = 0;
    for (String cell : cells) {
      raw.add(new String(cell.getBytes(UTF_8), ISO_8859_1));
      bytes = Limits.checkRecord(bytes + raw.get(raw.size() - 1).length() + 1);
    }
    return new Line(number, raw, quoted, (int) bytes);
  }

  public int width() {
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
  public boolean isBlank() {
    boolean emptyText = !quoted.isEmpty() && quoted.cardinality() < raw.size();
    return (!emptyText && filledWidth() == 0) || (raw.size() == 1 && raw.get(0).startsWith("```"));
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
  @Override
  public String get(int column) {
    return text(column);
  }

  @Override
  public String text(int column) {
    return text(column, Notices.unheard());
  }

  /** Fixed-width exports pad with zeros, and DOS ends a file with 0x1a. */
  private static boolean isPadding(char c) {
    if (c > ' ' && c < 0x80) {
      return false;
    }
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == 0
        || c == 0x1a
        || c == 0xfeff;
  }
}
