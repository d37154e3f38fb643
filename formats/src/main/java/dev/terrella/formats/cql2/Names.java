package dev.terrella.formats.cql2;

import dev.terrella.Expression;
import dev.terrella.PropertyType;
import dev.terrella.Spelling;
import dev.terrella.formats.io.Failures;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the names in a filter stand for, in one layer. */
public final class Names {
  /** A layer lists so many names, of so many characters, and may have others past that. */
  private static final int MOST_LISTED = 4096;

  private static final int LONGEST_LISTED = 256;

  private final Map<String, Set<PropertyType>> properties;

  private final boolean takesAny;

  /** In a layer with no feature, no name is a mistake. */
  public Names(Map<String, Set<PropertyType>> properties, boolean isEmpty) {
    takesAny = isEmpty || properties.size() >= MOST_LISTED;
    this.properties = properties;
  }

  boolean isGeometry(Syntax syntax) {
    return syntax.bare() instanceof Syntax.Name name
        && !properties.containsKey(name.name())
        && (name.name().equalsIgnoreCase("geom") || name.name().equalsIgnoreCase("geometry"));
  }

  Operand operand(Syntax.Name written) {
    String name = written.name();
    String wording = Failures.quote(name);
    Set<PropertyType> held = properties.get(name);
    if (held != null) {
      Set<Sort> types = held.stream().map(Sort::of).collect(Collectors.toSet());
      return new Operand(
          written.at(),
          Expression.property(name),
          held.isEmpty() ? Operand.ANY : types,
          wording,
          null);
    } else if (name.equals("id")) {
      Set<Sort> types = Set.of(Sort.NUMBER, Sort.TEXT);
      return new Operand(written.at(), Expression.ID, types, wording, null);
    } else if (isGeometry(written)) {
      throw new Mistake(
          written.at(), wording + " is the geometry; test it as in S_INTERSECTS(geom, ...)");
    }
    Expression value = path(name);
    if (value == null && (takesAny || name.length() > LONGEST_LISTED)) {
      value = Expression.property(name);
    } else if (value == null) {
      throw unknown(written);
    }
    return new Operand(written.at(), value, Operand.ANY, wording, null);
  }

  Mistake unknown(Syntax.Name written) {
    List<String> known = new ArrayList<>(properties.keySet());
    known.addAll(List.of("id", "geom", "geometry"));
    return new Mistake(
        written.at(),
        "no feature has the property "
            + Failures.quote(written.name())
            + Spelling.hint(known, written.name()));
  }

  /** Reads a dotted name as a way into a list or a map, as in {@code address.lines.0}. */
  private @Nullable Expression path(String name) {
    for (int dot = name.lastIndexOf('.', LONGEST_LISTED);
        dot > 0;
        dot = name.lastIndexOf('.', dot - 1)) {
      String property = name.substring(0, dot);
      if (properties.getOrDefault(property, Set.of()).contains(PropertyType.NESTED)) {
        Expression value = Expression.property(property);
        for (String step : name.substring(dot + 1).split("\\.", -1)) {
          value =
              step.matches("0|[1-9]\\d{0,8}")
                  ? value.item(Integer.parseInt(step))
                  : value.member(step);
        }
        return value;
      }
    }
    return null;
  }
}
