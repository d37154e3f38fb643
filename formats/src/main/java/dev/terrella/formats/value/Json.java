package dev.terrella.formats.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Limits;
import dev.terrella.formats.io.Notices;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Property values to and from JSON text. */
public final class Json {
  private Json() {}

  /** Returns the value that the text spells, or the text itself if that is not JSON. */
  public static @Nullable Object parseOrKeep(String text) {
    JsonReader reader = new JsonReader(text.getBytes(UTF_8), Notices.unheard());
    try {
      Object value = reader.value(0);
      return reader.peek() == JsonReader.END ? value : text;
    } catch (JsonSyntaxError | BadRow notJson) {
      return text;
    }
  }

  /** Tells whether the text is a JSON object or array, with nothing before it. */
  public static boolean isNested(String text) {
    return (text.startsWith("{") || text.startsWith("[")) && !(parseOrKeep(text) instanceof String);
  }

  /** Follows member names down from a value, giving null where the path ends. */
  public static @Nullable Object member(@Nullable Object value, String... path) {
    Object found = value;
    for (String name : path) {
      found = found instanceof Map<?, ?> object ? object.get(name) : null;
    }
    return found;
  }

  /** Returns a value as JSON. */
  public static String text(@Nullable Object value) {
    StringBuilder out = new StringBuilder();
    append(out, value);
    return out.toString();
  }

  /**
   * Appends a value. A date becomes its ISO text, bytes base64, and a number that is not finite
   * becomes null.
   */
  public static void append(StringBuilder out, @Nullable Object value) {
    append(out, value, 0);
  }

  private static void append(StringBuilder out, @Nullable Object value, int depth) {
    if (value == null || value instanceof Boolean) {
      out.append(value);
    } else if (value instanceof Number number) {
      boolean binary = number instanceof Double || number instanceof Float;
      out.append(binary && !Double.isFinite(number.doubleValue()) ? "null" : Numbers.text(number));
    } else if (value instanceof Map<?, ?> object) {
      Limits.checkNesting(depth);
      String separator = "";
      out.append('{');
      for (Map.Entry<?, ?> member : object.entrySet()) {
        appendString(out.append(separator), String.valueOf(member.getKey()));
        append(out.append(':'), member.getValue(), depth + 1);
        separator = ",";
      }
      out.append('}');
    } else if (value instanceof Collection<?> array) {
      Limits.checkNesting(depth);
      String separator = "";
      out.append('[');
      for (Object element : array) {
        append(out.append(separator), element, depth + 1);
        separator = ",";
      }
      out.append(']');
    } else {
      appendString(out, ColumnType.TEXT.text(value));
    }
  }

  private static void appendString(StringBuilder out, String text) {
    out.append('"');
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      int simple = c > '\\' ? -1 : "\"\\\n\r\t".indexOf(c);
      if (simple >= 0) {
        out.append('\\').append("\"\\nrt".charAt(simple));
      } else if (c < ' ' || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
        out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        out.appendCodePoint(c);
      }
    }
    out.append('"');
  }
}
