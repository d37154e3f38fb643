package dev.terrella.formats.geojson;

import dev.terrella.formats.io.TextWindow;
import org.jspecify.annotations.Nullable;

/** Text that holds whole GeoJSON values, and can be parsed without the rest of its file. */
final class Chunk {
  /** How the values are set apart. */
  enum Layout {
    /** By commas, as the features of a collection. */
    ELEMENTS,
    /** There is one value, laid out freely. */
    DOCUMENT,
    /** By line breaks or record separators, so reading can go on after broken JSON. */
    LINES
  }

  final Layout layout;
  final long line;
  final long column;
  final byte[] text;

  /** The coordinate system that the enclosing collection declares. */
  final @Nullable String crs;

  /** Takes the first bytes of a window. */
  Chunk(TextWindow window, int length, Layout layout, @Nullable String crs) {
    this.layout = layout;
    this.line = window.line();
    this.column = window.column();
    this.text = window.take(length);
    this.crs = crs;
  }

  /** Words the place of a byte. */
  String place(int offset) {
    int lineStart = offset;
    while (lineStart > 0 && text[lineStart - 1] != '\n') {
      lineStart--;
    }
    return "line "
        + (line + TextWindow.countLineFeeds(text, 0, offset))
        + ", column "
        + (offset - lineStart + (lineStart == 0 ? column : 1));
  }
}
