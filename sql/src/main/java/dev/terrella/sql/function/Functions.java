package dev.terrella.sql.function;

import dev.terrella.Spelling;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A table of functions by name, which chooses among the forms of one. */
public final class Functions {
  private static final Set<String> OPERATORS =
      Set.of(
          "not",
          "in",
          "in_array",
          "not_in_array",
          "like",
          "ilike",
          "is_null",
          "is_true",
          "is_distinct_from",
          "item",
          "array_of");

  private static final Functions SPATIAL = new Functions();

  static {
    ShapeConstructors.addTo(SPATIAL);
    ShapeAccessors.addTo(SPATIAL);
    ShapeRelations.addTo(SPATIAL);
    ShapeConstructions.addTo(SPATIAL);
    ShapeAggregates.addTo(SPATIAL);
  }

  /** Apart, so that who wants only shapes loads nothing else. */
  private static final class All {
    static final Functions TABLE = new Functions();

    static {
      TABLE.byName.putAll(SPATIAL.byName);
      Comparisons.addTo(TABLE);
      NumberFunctions.addTo(TABLE);
      TextFunctions.addTo(TABLE);
      TimeFunctions.addTo(TABLE);
      Aggregates.addTo(TABLE);
    }
  }

  private final Map<String, List<Definition>> byName = new TreeMap<>();

  private Functions() {}

  /** Returns PostGIS's functions. */
  public static Functions spatial() {
    return SPATIAL;
  }

  public static Functions all() {
    return All.TABLE;
  }

  /** Adds a function that is null if any argument is. It may have several names, between spaces. */
  void add(String signature, Definition.Body body) {
    put(signature, false, body, null);
  }

  void addTakingNulls(String signature, Definition.Body body) {
    put(signature, true, body, null);
  }

  void addAggregate(String signature, Supplier<Accumulator> accumulator) {
    put(signature, false, null, accumulator);
  }

  void put(
      String signature,
      boolean takesNulls,
      Definition.@Nullable Body body,
      @Nullable Supplier<Accumulator> accumulator) {
    int open = signature.indexOf('(');
    for (String name : signature.substring(0, open).split(" ", -1)) {
      Signature parsed = Signature.parse(name + signature.substring(open));
      byName
          .computeIfAbsent(parsed.name(), unused -> new ArrayList<>())
          .add(new Definition(parsed, takesNulls, body, accumulator));
    }
  }

  /** Returns the names, in lower case and in order. */
  public Set<String> names() {
    return Collections.unmodifiableSet(byName.keySet());
  }

  /** Returns every form that is called by its name, and not written as an operator. */
  public List<Definition> named() {
    return byName.values().stream()
        .flatMap(List::stream)
        .filter(form -> !isOperator(form.name()))
        .toList();
  }

  private static boolean isOperator(String name) {
    return !Character.isLetter(name.charAt(0)) || OPERATORS.contains(name);
  }

  public List<Definition> forms(String name) {
    return byName.getOrDefault(name, List.of());
  }

  /** Tells whether a call with so many arguments may be to an aggregate. */
  public boolean isAggregate(String name, int arguments) {
    return forms(name).stream()
        .anyMatch(form -> form.isAggregate() && form.signature().takes(arguments));
  }

  /** Returns the form whose parameters are nearest to the arguments, or the first of several. */
  public Choice choose(String name, boolean aggregate, List<SqlType> arguments) {
    Choice best = null;
    int least = SqlType.NEVER;
    for (Definition form : forms(name)) {
      List<SqlType> types =
          form.isAggregate() == aggregate ? form.signature().fit(arguments) : null;
      if (types != null) {
        int cost = 0;
        for (int i = 0; i < arguments.size(); i++) {
          int each = arguments.get(i).costTo(types.get(i));
          cost =
              each >= SqlType.NEVER || cost == SqlType.NEVER
                  ? SqlType.NEVER
                  : Math.min(cost + each, SqlType.NEVER - 1);
        }
        if (cost < least) {
          least = cost;
          best = new Choice(form, types.subList(0, arguments.size()), types.get(arguments.size()));
        }
      }
    }
    if (best == null) {
      throw refusal(name, arguments);
    }
    return best;
  }

  private SqlError refusal(String name, List<SqlType> arguments) {
    String given =
        arguments.stream().distinct().map(SqlType::toString).collect(Collectors.joining(" and "));
    if (forms(name).isEmpty()) {
      return unknown(name);
    } else if (isOperator(name)) {
      return SqlError.State.WRONG_TYPE.error(
          name.toUpperCase(Locale.ROOT).replace('_', ' ') + " does not apply to " + given);
    }
    return SqlError.State.NO_FUNCTION.error(
        (forms(name).get(0).signature().spelling() + " does not take ")
            + arguments.stream().map(SqlType::toString).collect(Collectors.joining(", ", "(", ")"))
            + "; it takes "
            + forms(name).stream()
                .map(form -> form.signature().text().replaceAll("^[^(]*| \\S*$", ""))
                .collect(Collectors.joining(" or ")));
  }

  public SqlError unknown(String name) {
    List<String> spellings = named().stream().map(form -> form.signature().spelling()).toList();
    return SqlError.State.NO_FUNCTION.error(
        "there is no function " + SqlError.quote(name) + Spelling.hint(spellings, name));
  }
}
