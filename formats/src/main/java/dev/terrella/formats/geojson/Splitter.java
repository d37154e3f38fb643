package dev.terrella.formats.geojson;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.terrella.InvalidDataException;
import dev.terrella.formats.geojson.Chunk.Layout;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Encodings;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.TextWindow;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Cuts GeoJSON into chunks. It minds only brackets and strings, and in a sequence only line breaks.
 * Broken JSON is passed on whole, for the parser to say where it breaks.
 */
final class Splitter {
  static final char RECORD_SEPARATOR = 0x1e;

  private static final int CHUNK_BYTES = 1 << 17;
  private static final byte[] FEATURES = "features".getBytes(ISO_8859_1);

  /** What a DOS editor may leave at the end of a file. */
  private static final int CONTROL_Z = 0x1a;

  private enum State {
    BETWEEN_DOCUMENTS,
    IN_FEATURES,
    AFTER_FEATURES,
    IN_LINES
  }

  private final Input input;
  private final TextWindow window;
  private final boolean separators;
  private final boolean mayBeEmpty;
  private State state = State.BETWEEN_DOCUMENTS;
  private boolean started;

  /** The collection being read, or null for a bare array of features. */
  private @Nullable CollectionMembers collection;

  Splitter(Input input, boolean sequence) throws IOException {
    this.input = input;
    window = new TextWindow(Encodings.utf8(input));
    mayBeEmpty = sequence;
    int first = skipSpace();
    separators = first == RECORD_SEPARATOR;
    // A name may promise a sequence where the file is one document.
    if (separators || (sequence && first != '[' && secondLineStartsValue())) {
      state = State.IN_LINES;
    }
  }

  /** Returns the next chunk, or null at the end. */
  @Nullable Chunk next() throws IOException {
    try {
      if (state == State.AFTER_FEATURES) {
        endCollection();
      }
      if (state == State.IN_FEATURES) {
        return features();
      }
      return state == State.IN_LINES ? lines() : document();
    } catch (BadFile | BadRow e) {
      throw new InvalidDataException(
          input.name() + ", line " + window.line() + ": " + e.getMessage(), e);
    }
  }

  private @Nullable Chunk document() throws IOException {
    int first = skipSpace();
    if (first < 0) {
      if (!started && !mayBeEmpty) {
        throw new BadFile("the file is empty");
      }
      return null;
    }
    started = true;
    int stop = first == '{' ? scan(true) : 0;
    if (window.at(stop) == '[') {
      Chunk opening = new Chunk(window, stop + 1, Layout.DOCUMENT, null);
      collection = first == '{' ? new CollectionMembers(input, opening) : null;
      return features();
    }
    Chunk chunk =
        new Chunk(window, first == '{' ? through(stop) : window.length(), Layout.DOCUMENT, null);
    if (window.line() == chunk.line) {
      state = State.IN_LINES;
    }
    return chunk;
  }

  private Chunk features() throws IOException {
    int stop = scan(false);
    Chunk chunk = new Chunk(window, stop, Layout.ELEMENTS, collection);
    state = window.at(0) == ',' ? State.IN_FEATURES : State.AFTER_FEATURES;
    if (state == State.IN_FEATURES) {
      window.drop(1);
    }
    return chunk;
  }

  private void endCollection() throws IOException {
    if (window.at(0) != ']') {
      throw new BadFile(
          window.at(0) < 0
              ? "the file ends before the ']' that closes the features; it may have been cut short"
              : "expected the ']' that closes the features but found '}'");
    }
    window.drop(1);
    if (collection != null) {
      collection.end(new Chunk(window, through(scan(false)), Layout.DOCUMENT, null));
    }
    state = State.BETWEEN_DOCUMENTS;
  }

  private @Nullable Chunk lines() throws IOException {
    if (window.at(0) < 0) {
      return null;
    }
    int length = CHUNK_BYTES;
    for (int c = window.at(length); c >= 0 && c != RECORD_SEPARATOR; c = window.at(++length)) {
      if (c == '{' && !separators && isLineBreak(window.at(length - 1))) {
        break;
      }
    }
    return new Chunk(window, Math.min(length, window.length()), Layout.LINES, null);
  }

  /**
   * Finds the bracket that closes the object at the window's start, or else the one that the window
   * starts inside. Stops sooner at the '[' of an object's features, or at a comma between features
   * once there is enough for a chunk. Returns the window's length if the text ends first.
   */
  private int scan(boolean atObject) throws IOException {
    boolean cutAtComma = !atObject && state != State.AFTER_FEATURES;
    int depth = atObject ? 0 : 1;
    boolean afterFeatures = false;
    for (int offset = nextMark(0, depth);
        offset < window.length();
        offset = nextMark(offset + 1, depth)) {
      int c = window.at(offset);
      if (c == '"') {
        int from = offset + 1;
        offset = endOfString(from);
        afterFeatures = atObject && depth == 1 && isFeatures(from, offset);
      } else if (c == ',') {
        if (cutAtComma && offset >= CHUNK_BYTES) {
          return offset;
        }
      } else if (c == '[' && afterFeatures) {
        return offset;
      } else if (c == '[' || c == '{') {
        depth++;
        afterFeatures = false;
      } else if (--depth == 0) {
        return offset;
      }
    }
    return window.length();
  }

  /** Finds the next quote or bracket, or at depth one a comma too. */
  private int nextMark(int from, int depth) throws IOException {
    int offset = from;
    do {
      byte[] bytes = window.bytes();
      int start = window.start();
      for (int end = window.length(); offset < end; offset++) {
        int c = bytes[start + offset];
        if (c == '"' || (c | 0x20) == '{' || (c | 0x20) == '}' || (c == ',' && depth == 1)) {
          return offset;
        }
      }
    } while (window.extend());
    return window.length();
  }

  /** No string spans lines, so a lost quote does not swallow the rest of the file. */
  private int endOfString(int from) throws IOException {
    int offset = from;
    for (int c = window.at(offset); c >= 0 && c != '"' && c != '\n'; c = window.at(offset)) {
      offset += c == '\\' ? 2 : 1;
    }
    return Math.min(offset, window.length());
  }

  private boolean isFeatures(int from, int to) {
    int start = window.start();
    return Arrays.equals(window.bytes(), start + from, start + to, FEATURES, 0, FEATURES.length);
  }

  /** Tells a sequence, even one whose first line is broken, from the start of a collection. */
  private boolean secondLineStartsValue() throws IOException {
    int offset = 0;
    for (int c = window.at(0); !isLineBreak(c); c = window.at(++offset)) {
      boolean named = c == '"' && offset >= FEATURES.length;
      if (c < 0
          || offset > CHUNK_BYTES
          || (named && isFeatures(offset - FEATURES.length, offset))) {
        return false;
      }
    }
    while (isLineBreak(window.at(offset))) {
      offset++;
    }
    return window.at(offset) == '{';
  }

  private int through(int offset) {
    return Math.min(offset + 1, window.length());
  }

  private int skipSpace() throws IOException {
    int c = window.at(0);
    for (; c == ' ' || c == '\t' || c == CONTROL_Z || isLineBreak(c); c = window.at(0)) {
      window.drop(1);
    }
    return c;
  }

  static boolean isLineBreak(int c) {
    return c == '\n' || c == '\r';
  }
}
