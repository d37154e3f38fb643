package dev.terrella.formats.value;

import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Notices;
import dev.terrella.formats.io.TextWindow;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Steps through the outer levels of a JSON document of any size, and cuts out the values inside for
 * a {@link JsonReader}. It minds only brackets and strings.
 */
public final class JsonStream implements Closeable {
  private static final int SKIPPED_AT_ONCE = 1 << 16;

  private final InputStream in;
  private final TextWindow window;
  private final Notices notices;

  /** Whether an object or array was just opened, so that no comma is due. */
  private boolean first;

  /** Opens a file in UTF-8. */
  public JsonStream(Path file, Notices notices) throws IOException {
    in = Files.newInputStream(file);
    window = new TextWindow(in);
    this.notices = notices;
  }

  /** Returns the line of the next value. */
  public long line() throws IOException {
    peek();
    return window.line();
  }

  /** Skips white space, and returns the next byte without taking it, or -1 at the end. */
  public int peek() throws IOException {
    while (window.at(0) >= 0 && window.at(0) <= ' ') {
      window.drop(1);
    }
    return window.at(0);
  }

  /** Enters an object or an array. */
  public void open(char bracket) throws IOException {
    expect(bracket);
    first = true;
  }

  /** Returns the name of the object's next member, or leaves the object and gives null. */
  public @Nullable String nextName() throws IOException {
    if (!goesOn('}')) {
      return null;
    } else if (peek() == '"' && value() instanceof String name) {
      expect(':');
      return name;
    }
    throw unexpected("a name in double quotes");
  }

  /**
   * Moves to the value of the object's next member of this name, and tells whether there is one.
   */
  public boolean find(String wanted) throws IOException {
    for (String name = nextName(); name != null; name = nextName()) {
      if (name.equals(wanted)) {
        return true;
      }
      skip();
    }
    return false;
  }

  /** Tells whether the array has another element, and leaves it if not. */
  public boolean nextElement() throws IOException {
    return goesOn(']');
  }

  private boolean goesOn(char closing) throws IOException {
    boolean more = peek() != closing;
    if (!more) {
      window.drop(1);
    } else if (!first) {
      expect(',');
    }
    first = false;
    return more;
  }

  /** Refuses a document that has more after its one value. */
  public void end() throws IOException {
    if (peek() >= 0) {
      throw unexpected("the end");
    }
  }

  /** Returns the text of the next value. */
  public byte[] cut() throws IOException {
    return window.take(length(true));
  }

  public void skip() throws IOException {
    window.drop(length(false));
  }

  public @Nullable Object value() throws IOException {
    long line = line();
    try {
      return new JsonReader(cut(), notices).value(0);
    } catch (JsonSyntaxError e) {
      throw new BadFile("in the value at line " + line + ", " + e.getMessage());
    }
  }

  /** Returns the length of the next value, or of what is left of it if it need not be kept. */
  private int length(boolean keep) throws IOException {
    int c = peek();
    if (c < 0 || c == ',' || c == ']' || c == '}') {
      throw unexpected("a value");
    }
    int length = 0;
    boolean inString = false;
    for (long depth = 0;
        inString || depth > 0 || length == 0 || !endsValue(c);
        c = window.at(length)) {
      if (c < 0) {
        throw new BadFile("the JSON ends before it is complete; it may have been cut short");
      } else if (!keep && length > SKIPPED_AT_ONCE) {
        window.drop(length);
        length = 0;
      }
      length += inString && c == '\\' ? 2 : 1;
      inString ^= c == '"';
      depth += inString ? 0 : (c | 0x20) == '{' ? 1 : (c | 0x20) == '}' ? -1 : 0;
    }
    return length;
  }

  private static boolean endsValue(int c) {
    return c <= ' ' || c == ',' || c == ':' || c == ']' || c == '}';
  }

  private void expect(char wanted) throws IOException {
    if (peek() != wanted) {
      throw unexpected("'" + wanted + "'");
    }
    window.drop(1);
  }

  private BadFile unexpected(String wanted) throws IOException {
    int c = peek();
    return new BadFile(
        ("at line " + window.line() + ", column " + window.column() + ", expected " + wanted)
            + (c < 0
                ? ", but the file ends; it may have been cut short"
                : " but found " + Failures.quote(Character.toString(c))));
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
