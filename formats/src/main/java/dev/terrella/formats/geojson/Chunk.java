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

  /** What the enclosing collection declares. */
  final Systems systems;

  /** Takes the first bytes of a window. */
  Chunk(TextWindow window, int length, Layout layout, @Nullable CollectionMembers collection) {
    this.layout = layout;
    this.line = window.line();
    this.column = window.column();
    this.text = window.take(length);
    this.systems = collection == null ? Systems.NONE : collection.systems();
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
