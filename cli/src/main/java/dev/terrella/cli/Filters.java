package dev.terrella.cli;

import dev.terrella.Condition;
import dev.terrella.Expression;
import dev.terrella.Layer;
import dev.terrella.Order;
import dev.terrella.PropertyType;
import dev.terrella.Query;
import dev.terrella.formats.Cql2;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;

/** Reads the flags that choose, order and trim the features of one layer. */
final class Filters {
  private static final List<String> SIGNS = List.of("<=", ">=", "!=", "<>", "<", ">", "=");

  private final Arguments arguments;
  private final Terminal terminal;
  private final Layer layer;
  private final Shapes shapes;

  /** The tests of {@code --where NAME=VALUE}, which the engine reads as typed text. */
  final List<Assignment> equalities = new ArrayList<>();

  /** All other tests. */
  final List<Condition> conditions = new ArrayList<>();

  /** Reads {@code --where}, and a flag that takes CQL2. */
  Filters(Arguments arguments, Option cql, Layer layer, Shapes shapes, Terminal terminal) {
    this.arguments = arguments;
    this.terminal = terminal;
    this.layer = layer;
    this.shapes = shapes;
    for (String test : arguments.values(Option.WHERE)) {
      add(test);
    }
    for (String filter : arguments.values(cql)) {
      try {
        conditions.add(reader().condition(filter));
      } catch (IllegalArgumentException mistake) {
        throw new IllegalArgumentException(cql.flag + ": " + mistake.getMessage(), mistake);
      }
    }
  }

  private Cql2 reader() {
    return Cql2.of(layer).withRules(shapes.rules).on(arguments.earth());
  }

  Query narrow(Query query) {
    Query narrowed = query;
    for (Assignment test : equalities) {
      narrowed = narrowed.whereText(test.name(), test.text());
    }
    for (Condition condition : conditions) {
      narrowed = narrowed.where(condition);
    }
    return narrowed;
  }

  /** The first sign splits the test, unless what stands before the first = is a property. */
  private void add(String test) {
    int equals = test.indexOf('=');
    boolean named = equals > 0 && layer.properties().containsKey(test.substring(0, equals));
    for (int at = named ? equals : 1; at < test.length(); at++) {
      for (String sign : SIGNS) {
        if (test.startsWith(sign, at)) {
          add(test.substring(0, at), sign, test.substring(at + sign.length()));
          return;
        }
      }
    }
  }

  /** Refuses a test that has no sign, before any file is opened. */
  static void checkForm(Arguments arguments) {
    for (String test : arguments.values(Option.WHERE)) {
      if (SIGNS.stream().noneMatch(sign -> test.indexOf(sign, 1) > 0)) {
        throw new IllegalArgumentException(
            "'" + test + "' is not of the form NAME=VALUE, or the like with <, <=, >, >= or !=");
      }
    }
  }

  private void add(String given, String sign, String typed) {
    boolean exact = layer.properties().containsKey(given);
    String name = exact ? given : given.strip();
    String text = name.equals(given) ? typed : typed.strip();
    if (sign.equals("=") && (exact || !(name.equals("id") || isPath(name)))) {
      equalities.add(new Assignment(name, text));
    } else if (text.equals("null") && (sign.equals("!=") || sign.equals("<>"))) {
      conditions.add(key(name, Option.WHERE).isNull().not());
    } else {
      conditions.add(compare(name, sign, text));
    }
  }

  private Condition compare(String name, String sign, String text) {
    Expression key = key(name, Option.WHERE);
    Object value = valueFor(name, text);
    if (value instanceof String && isNumber(text) && sign.matches("[<>]=?")) {
      terminal.note("warning: '" + name + "' holds text, in which 9 comes after 10");
    }
    return switch (sign) {
      case "=" -> key.in(List.of(value, text));
      case "<" -> key.lessThan(value);
      case "<=" -> key.atMost(value);
      case ">" -> key.greaterThan(value);
      case ">=" -> key.atLeast(value);
      default -> key.in(List.of(value, text)).not();
    };
  }

  /** Reads typed text as a value of a type that the property holds. */
  private Object valueFor(String name, String text) {
    Set<PropertyType> types =
        layer.properties().getOrDefault(name, Set.of(PropertyType.INTEGER, PropertyType.TEXT));
    if (isNumber(text)
        && (types.contains(PropertyType.INTEGER) || types.contains(PropertyType.DECIMAL))) {
      return reader().expression(text);
    } else if (types.contains(PropertyType.BOOLEAN) && text.matches("(?i)true|false")) {
      return Boolean.valueOf(text);
    } else if (types.contains(PropertyType.UUID) && text.matches("(?i)[0-9a-f-]{36}")) {
      return UUID.fromString(text);
    }
    boolean spellsATime = Expression.of(text).before(LocalDate.MAX).equals(Condition.ALWAYS);
    boolean holdsTimes =
        types.contains(PropertyType.DATE) || types.contains(PropertyType.DATE_TIME);
    if (spellsATime && (holdsTimes || types.contains(PropertyType.TEXT))) {
      // As a time it meets text that spells one too, whatever its offset.
      return reader().expression("TIMESTAMP('" + text + "')");
    } else if (types.isEmpty() || types.contains(PropertyType.TEXT)) {
      return text;
    }
    throw new IllegalArgumentException(
        "--where: '"
            + name
            + "' holds "
            + Info.words(types)
            + " values, and '"
            + text
            + "' is none");
  }

  private boolean isPath(String name) {
    String first = name.substring(0, Math.max(0, name.indexOf('.')));
    return layer.properties().getOrDefault(first, Set.of()).contains(PropertyType.NESTED);
  }

  private static boolean isNumber(String text) {
    return text.matches("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  }

  private Expression key(String name, Option flag) {
    Set<String> known = layer.properties().keySet();
    if (known.contains(name)) {
      return Expression.property(name);
    } else if (name.equals("id")) {
      return Expression.ID;
    } else if (flag == Option.WHERE && isPath(name)) {
      return reader().expression('"' + name.replace("\"", "\"\"") + '"');
    }
    throw new IllegalArgumentException(flag.flag + ": " + Upkeep.unknown(name, layer));
  }

  /** Returns the keys of {@code --order-by}: names, or else expressions in CQL2. */
  List<Order> order() {
    List<Order> order = new ArrayList<>();
    for (String item : items(Option.ORDER_BY)) {
      String direction = item.toLowerCase(Locale.ROOT).replaceFirst("(?s).*:", ":");
      boolean directed =
          (direction.equals(":asc") || direction.equals(":desc"))
              && !layer.properties().containsKey(item);
      String name = directed ? item.substring(0, item.length() - direction.length()) : item;
      Expression key;
      try {
        key =
            layer.properties().containsKey(name)
                ? Expression.property(name)
                : reader().expression(name);
      } catch (IllegalArgumentException mistake) {
        throw new IllegalArgumentException(
            Option.ORDER_BY.flag + " takes NAME or NAME:desc; " + mistake.getMessage(), mistake);
      }
      order.add(directed && direction.equals(":desc") ? key.descending() : key.ascending());
    }
    return order;
  }

  /** Returns the properties of {@code --select}. The id is always given. */
  List<String> selected() {
    List<String> names = new ArrayList<>();
    for (String name : items(Option.SELECT)) {
      if (!isGeometry(name) && !key(name, Option.SELECT).equals(Expression.ID)) {
        names.add(name);
      }
    }
    return names;
  }

  boolean selectsGeometry() {
    return items(Option.SELECT).stream().anyMatch(this::isGeometry);
  }

  private boolean isGeometry(String name) {
    return (name.equals("geom") || name.equals("geometry"))
        && !layer.properties().containsKey(name);
  }

  /** Splits a flag's values at commas outside parentheses, unless a value is a property's name. */
  private List<String> items(Option flag) {
    List<String> items = new ArrayList<>();
    for (String value : arguments.values(flag)) {
      if (layer.properties().containsKey(value.replaceFirst("(?i):(asc|desc)$", ""))) {
        items.add(value);
        continue;
      }
      int start = 0;
      for (int at = 0, depth = 0; at <= value.length(); at++) {
        char c = at < value.length() ? value.charAt(at) : ',';
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        if (c == ',' && (depth <= 0 || at == value.length())) {
          items.add(value.substring(start, at).strip());
          start = at + 1;
        }
      }
    }
    return items;
  }

  /**
   * A property that no feature has, or a value of none of its types, would explain why nothing was
   * found.
   */
  void warnOfMisspelling() {
    for (Assignment test : equalities) {
      Upkeep.warnIfUnknown(test.name(), layer, terminal);
      try {
        valueFor(test.name(), test.text());
      } catch (IllegalArgumentException ofNoType) {
        if (!test.text().equals("null")) {
          terminal.note("warning: " + ofNoType.getMessage());
        }
      }
    }
  }
}
