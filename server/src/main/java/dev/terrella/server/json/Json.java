package dev.terrella.server.json;

import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds and writes the server's own documents. Features are written by {@link GeoJson}. */
public final class Json {
  public static final String TYPE = "application/json";

  /** A value that writes itself. */
  public interface Text {
    void appendTo(StringBuilder out);
  }

  private Json() {}

  /** Returns an object of names and values in turn, less the members whose value is null. */
  public static Map<String, Object> object(@Nullable Object... namesAndValues) {
    Map<String, Object> members = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      Object value = namesAndValues[i + 1];
      if (value != null) {
        members.put(String.valueOf(namesAndValues[i]), value);
      }
    }
    return members;
  }

  /**
   * Returns a value as JSON, with anything but a map, collection, number or boolean as a string.
   */
  public static String text(Object value) {
    StringBuilder out = new StringBuilder(512);
    append(out, value);
    return out.toString();
  }

  /** Returns the start of an object, to which more members are to be added. */
  public static String opening(Map<String, Object> members) {
    StringBuilder out = new StringBuilder(512);
    append(out, members);
    out.setCharAt(out.length() - 1, ',');
    return out.toString();
  }

  private static void append(StringBuilder out, Object value) {
    if (value instanceof String text) {
      quote(out, text);
    } else if (value instanceof Number || value instanceof Boolean) {
      out.append(value);
    } else if (value instanceof Text own) {
      own.appendTo(out);
    } else if (value instanceof Map<?, ?> members) {
      int start = out.append('{').length();
      members.forEach(
          (name, member) -> {
            quote(out.append(out.length() > start ? "," : ""), name.toString());
            append(out.append(':'), member);
          });
      out.append('}');
    } else if (value instanceof Collection<?> items) {
      int start = out.append('[').length();
      items.forEach(item -> append(out.append(out.length() > start ? "," : ""), item));
      out.append(']');
    } else {
      quote(out, value.toString());
    }
  }

  private static void quote(StringBuilder out, String text) {
    int plain = 0;
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '"' || c == '\\' || Character.isSurrogate(c)) {
        out.append(text, plain, i).append("\\u").append(HexFormat.of().toHexDigits(c));
        plain = i + 1;
      }
    }
    (plain == 0 ? out.append(text) : out.append(text, plain, text.length())).append('"');
  }
}
