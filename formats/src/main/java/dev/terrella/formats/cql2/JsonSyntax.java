package dev.terrella.formats.cql2;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.formats.cql2.Syntax.Call;
import dev.terrella.formats.cql2.Syntax.Literal;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Notices;
import dev.terrella.formats.value.JsonReader;
import dev.terrella.formats.value.JsonSyntaxError;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads CQL2's JSON. */
public final class JsonSyntax {
  /** The members that stand alone in an object, around one value or a list of them. */
  private static final Set<String> WRAPPERS =
      Set.of("date", "timestamp", "duration", "casei", "accenti", "interval", "bbox");

  private final byte[] bytes;
  private final JsonReader in;

  /** The characters in the bytes up to an offset, which only moves on. */
  private int countedBytes;

  private int countedChars;

  private JsonSyntax(String text) {
    bytes = text.getBytes(UTF_8);
    in = new JsonReader(bytes, Notices.unheard());
  }

  public static Syntax read(String text) {
    JsonSyntax reader = new JsonSyntax(text.replace('\ufeff', ' '));
    try {
      Syntax filter = reader.value(0);
      if (reader.in.peek() != JsonReader.END) {
        throw reader.in.unexpected("the end");
      }
      return filter;
    } catch (JsonSyntaxError | BadRow e) {
      throw new Mistake(reader.at(), String.valueOf(e.getMessage()));
    }
  }

  private int at() {
    for (; countedBytes < Math.min(in.offset(), bytes.length); countedBytes++) {
      int lead = bytes[countedBytes] & 0xff;
      countedChars += lead >= 0xf0 ? 2 : (lead & 0xc0) == 0x80 ? 0 : 1;
    }
    return countedChars;
  }

  private Syntax value(int depth) {
    int first = in.peek();
    int start = in.offset();
    int at = at();
    Syntax.checkDepth(at, depth / 2);
    if (in.take('{')) {
      return object(at, start, depth);
    } else if (in.take('[')) {
      List<Syntax> items = new ArrayList<>();
      for (boolean more = !in.take(']'); more; more = in.more(']')) {
        items.add(value(depth + 1));
      }
      return Call.of(at, Syntax.LIST, items);
    } else if (first == '-' || Character.isDigit(first)) {
      in.number();
      return new Literal(at, Cursor.number(at, since(start)));
    }
    return new Literal(at, in.value(0));
  }

  private String since(int start) {
    return new String(bytes, start, in.offset() - start, UTF_8);
  }

  private Syntax object(int at, int start, int depth) {
    Map<String, Syntax> members = new LinkedHashMap<>();
    for (boolean more = !in.take('}'); more; more = in.more('}')) {
      String name = in.name();
      if (name.equals("coordinates") || name.equals("geometries") || name.equals("crs")) {
        in.skip();
      } else if (members.put(name, value(depth + 1)) != null) {
        throw new Mistake(at, "the object has " + Failures.quote(name) + " twice");
      }
    }
    return members.containsKey("type") ? new Syntax.Shape(at, since(start), true) : of(at, members);
  }

  private static Syntax of(int at, Map<String, Syntax> members) {
    if (members.keySet().equals(Set.of("op", "args"))) {
      String name = text(members, "op").toLowerCase(Locale.ROOT);
      return Call.of(at, name, items(Objects.requireNonNull(members.get("args"))));
    } else if (members.keySet().equals(Set.of("property"))) {
      return new Syntax.Name(at, text(members, "property"));
    }
    for (Map.Entry<String, Syntax> member : members.entrySet()) {
      if (members.size() == 1 && WRAPPERS.contains(member.getKey())) {
        return Call.of(at, member.getKey(), items(member.getValue()));
      }
    }
    throw new Mistake(
        at,
        "an object has \"op\" and \"args\", or is a \"property\", \"date\", \"timestamp\","
            + " \"interval\", \"bbox\" or GeoJSON geometry");
  }

  private static List<Syntax> items(Syntax value) {
    return value instanceof Call list && list.name().equals(Syntax.LIST)
        ? list.arguments()
        : List.of(value);
  }

  private static String text(Map<String, Syntax> members, String name) {
    Syntax value = Objects.requireNonNull(members.get(name));
    if (value instanceof Literal literal && literal.value() instanceof String text) {
      return text;
    }
    throw new Mistake(value.at(), "\"" + name + "\" is a string");
  }
}
