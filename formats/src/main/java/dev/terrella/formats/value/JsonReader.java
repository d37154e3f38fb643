package dev.terrella.formats.value;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.terrella.formats.io.Encodings;
import dev.terrella.formats.io.Limits;
import dev.terrella.formats.io.Notices;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over JSON in UTF-8. It reads a coordinate with no token or string in between, which is
 * most of the work of reading GeoJSON, and costs a short command no library's start-up.
 */
public final class JsonReader {
  /** What {@link #peek} gives when no text is left. */
  public static final int END = -1;

  private static final int NAME_SLOTS = 128;

  private final byte[] text;
  private final Notices notices;
  private final DoubleScanner numbers = new DoubleScanner();

  /** Recent names by hash, so that features share their keys. */
  private final @Nullable String[] names = new String[NAME_SLOTS];

  private int at;
  private int lineFeeds;
  private int values;

  public JsonReader(byte[] text, Notices notices) {
    this.text = text;
    this.notices = notices;
  }

  /** Returns the index of the next byte. */
  public int offset() {
    return at;
  }

  /** Returns the number of line feeds before the next byte. */
  public int lineFeeds() {
    return lineFeeds;
  }

  /** Moves to an index that has so many line feeds before it. */
  public void seek(int offset, int lineFeeds) {
    this.at = offset;
    this.lineFeeds = lineFeeds;
    values = 0;
  }

  /** Skips white space, and returns the next byte without taking it. */
  public int peek() {
    for (; at < text.length; at++) {
      int c = text[at] & 0xff;
      if (c > ' ') {
        return c;
      } else if (c == '\n') {
        lineFeeds++;
      } else if (c != ' ' && c != '\r' && c != '\t') {
        return c;
      }
    }
    return END;
  }

  /** Takes this character if it is next. */
  public boolean take(char c) {
    if (peek() != c) {
      return false;
    }
    at++;
    return true;
  }

  /** Takes this character, which must be next. */
  public void expect(char c) {
    if (!take(c)) {
      throw unexpected("'" + c + "'");
    }
  }

  /** After an element, takes a comma and returns true, or takes the closing bracket. */
  public boolean more(char closing) {
    int c = peek();
    if (c != ',' && c != closing) {
      throw unexpected("',' or '" + closing + "'");
    }
    at++;
    return c == ',';
  }

  /** Reads a member's name and its colon. */
  public String name() {
    if (peek() != '"') {
      throw unexpected("a name in double quotes");
    }
    String name = sharedString();
    expect(':');
    return name;
  }

  /** Reads a number. */
  public double number() {
    peek();
    int end = numbers.scan(text, at);
    if (end == at) {
      throw unexpected("a number");
    }
    at = end;
    return numbers.value();
  }

  /** Reads any value that lies inside so many arrays and objects. */
  public @Nullable Object value(int depth) {
    Limits.checkValues(++values);
    int c = peek();
    if (c == '"') {
      return string();
    } else if (c == '{') {
      return object(depth);
    } else if (c == '[') {
      return array(depth);
    }
    int start = at;
    at = numbers.scan(text, start);
    if (at > start) {
      return Numbers.narrowest(new String(text, start, at - start, ISO_8859_1), numbers.value());
    } else if (word("true")) {
      return true;
    } else if (word("false")) {
      return false;
    } else if (word("null") || word("NaN")) { // Python writes a missing number as NaN.
      return null;
    }
    throw unexpected("a value");
  }

  /** Reads an object that lies inside so many arrays and objects. */
  public Map<String, @Nullable Object> object(int depth) {
    Limits.checkNesting(depth + 1);
    expect('{');
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    if (!take('}')) {
      do {
        members.put(name(), value(depth + 1));
      } while (more('}'));
    }
    return members;
  }

  private List<@Nullable Object> array(int depth) {
    Limits.checkNesting(depth + 1);
    expect('[');
    List<@Nullable Object> elements = new ArrayList<>();
    if (!take(']')) {
      do {
        elements.add(value(depth + 1));
      } while (more(']'));
    }
    return elements;
  }

  /** Passes over a value of any depth, minding only its brackets and strings. */
  public void skip() {
    int depth = 0;
    do {
      int c = peek();
      if (c == END) {
        throw unexpected("a closing bracket");
      } else if (c == '"') {
        string();
      } else if (c == '{' || c == '[') {
        depth++;
        at++;
      } else if (depth == 0) {
        value(0);
      } else {
        depth -= c == '}' || c == ']' ? 1 : 0;
        at++;
      }
    } while (depth > 0);
  }

  /** Returns the error for finding something else where this should be. */
  public JsonSyntaxError unexpected(String wanted) {
    int c = at < text.length ? text[at] & 0xff : END;
    String found;
    if (c == END) {
      found = "the end of the text";
    } else if (c == '\n' || c == '\r') {
      found = "the end of the line";
    } else {
      found = c >= ' ' && c < 0x7f ? "'" + (char) c + "'" : "the byte 0x" + Integer.toHexString(c);
    }
    return new JsonSyntaxError("expected " + wanted + " but found " + found);
  }

  private boolean word(String word) {
    boolean found = matches(word, at);
    at += found ? word.length() : 0;
    return found;
  }

  private boolean matches(String ascii, int from) {
    for (int i = 0; i < ascii.length(); i++) {
      if (from + i == text.length || text[from + i] != ascii.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private String sharedString() {
    int from = at + 1;
    int hash = 0;
    for (int i = from; i < text.length && text[i] >= ' ' && text[i] != '\\'; i++) {
      if (text[i] == '"') {
        int slot = hash & (NAME_SLOTS - 1);
        String name = names[slot];
        if (name == null || name.length() != i - from || !matches(name, from)) {
          name = new String(text, from, i - from, ISO_8859_1);
          names[slot] = name;
        }
        at = i + 1;
        return name;
      }
      hash = 31 * hash + text[i];
    }
    return string();
  }

  private String string() {
    at++;
    String run = plainRun();
    if (text[at] == '"') {
      at++;
      return run;
    }
    StringBuilder whole = new StringBuilder(run);
    while (text[at++] == '\\') {
      whole.append(escape()).append(plainRun());
    }
    return whole.toString();
  }

  /** Reads up to a quote or a backslash. */
  private String plainRun() {
    int from = at;
    for (; at < text.length && text[at] != '\n'; at++) {
      if (text[at] == '"' || text[at] == '\\') {
        return Encodings.decode(text, from, at, notices);
      }
    }
    throw unexpected("the closing quote of a string");
  }

  private char escape() {
    int c = at < text.length ? text[at] : END;
    int simple = "\"\\/bfnrt".indexOf(c);
    if (simple < 0 && c != 'u') {
      throw unexpected("an escape after the backslash");
    }
    at++;
    if (simple >= 0) {
      return "\"\\/\b\f\n\r\t".charAt(simple);
    }
    int code = 0;
    for (int i = 0; i < 4; i++, at++) {
      int digit = at < text.length ? Character.digit(text[at], 16) : -1;
      if (digit < 0) {
        throw unexpected("a hexadecimal digit");
      }
      code = code << 4 | digit;
    }
    return (char) code;
  }
}
