package dev.terrella.sql.pushed;

import dev.terrella.Condition;
import dev.terrella.Earth;
import dev.terrella.Expression;
import dev.terrella.FeatureId;
import dev.terrella.Layer;
import dev.terrella.Relation;
import dev.terrella.formats.Cql2;
import dev.terrella.sql.operator.Calls;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.SortKey;
import dev.terrella.sql.table.Column;
import dev.terrella.sql.table.Table;
import dev.terrella.sql.value.Geography;
import dev.terrella.sql.value.SqlType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns conditions on a table into the engine's, where those mean exactly the same. The two differ
 * on what is unknown, so each is turned for the value that it must have.
 */
public final class Conditions {
  static final Condition NEVER = Condition.anyOf(List.of());

  /** Makes something of the engine's from the fixed values. */
  interface Maker<T> {
    T make(Fixed values, Layer layer);
  }

  private final Table table;

  public Conditions(Table table) {
    this.table = table;
  }

  public boolean takes(Expr condition) {
    return when(condition, true) != null;
  }

  /** Tells whether the engine takes a condition, and finds its rows with no scan. */
  public boolean finds(Expr condition) {
    if (!takes(condition) || condition.isFixed()) {
      return false;
    } else if (condition.calls("or") || condition.calls("and")) {
      Stream<Expr> parts = condition.operands().stream();
      return condition.calls("or") ? parts.allMatch(this::finds) : parts.anyMatch(this::finds);
    } else if (Stream.of("=", "<", "<=", ">", ">=", "in", "in_array").noneMatch(condition::calls)) {
      return Spatial.relation(condition) != null;
    }
    boolean swapped = condition.operand(0).isFixed();
    Expr own = Calls.unwidened(condition.operand(swapped ? 1 : 0));
    return own instanceof Expr.Column column
        ? table.isIndexed(column.index())
        : condition.calls(swapped ? ">" : "<") || condition.calls(swapped ? ">=" : "<=");
  }

  public boolean orders(SortKey key) {
    SqlType type = key.value().type();
    return !key.value().isFixed()
        && (type.isNumber() || type.isTime() || type == SqlType.TEXT || type == SqlType.BOOLEAN)
        && value(key.value()) != null;
  }

  /**
   * Returns what is true just where a condition has a truth value, or null if the engine has no
   * such test.
   */
  @Nullable Maker<Condition> when(Expr condition, boolean truth) {
    if (condition.calls("cql2") && condition.isFixed()) {
      return tested(
          truth,
          (values, layer) ->
              values.of(condition.operand(0)) instanceof String filter
                  ? Cql2.of(layer).condition(filter)
                  : Expression.of(null).equalTo(true));
    } else if (condition.calls("not")) {
      return when(condition.operand(0), !truth);
    } else if (condition.calls("and") || condition.calls("or")) {
      List<Maker<Condition>> parts =
          condition.operands().stream()
              .map(part -> when(part, truth))
              .filter(Objects::nonNull)
              .toList();
      boolean all = condition.calls("and") == truth;
      return parts.size() < condition.operands().size()
          ? null
          : (values, layer) -> {
            List<Condition> made = parts.stream().map(part -> part.make(values, layer)).toList();
            return all ? Condition.allOf(made) : Condition.anyOf(made);
          };
    } else if (condition.isFixed()) {
      return (values, layer) ->
          Objects.equals(values.of(condition), truth) ? Condition.ALWAYS : NEVER;
    }
    Spatial spatial =
        condition.calls("st_disjoint")
            ? Spatial.of((Expr.Call) condition)
            : Spatial.relation(condition);
    if (spatial != null) {
      return spatial.isOn(table) ? (values, layer) -> related(spatial, truth, values) : null;
    }
    return tested(truth, test(condition));
  }

  private static @Nullable Maker<Condition> tested(boolean truth, @Nullable Maker<Condition> test) {
    return test == null || truth ? test : (values, layer) -> test.make(values, layer).not();
  }

  /** To the engine a relation with an empty shape is unknown, and to SQL it is false. */
  private static Condition related(Spatial spatial, boolean truth, Fixed values) {
    boolean disjoint = spatial.function().equals("st_disjoint");
    Relation relation = disjoint ? Relation.INTERSECTS : spatial.relation(values, false);
    if (relation == null || !(values.of(spatial.other()) instanceof Geography shape)) {
      return NEVER;
    } else if (shape.isEmpty()) {
      return truth != disjoint ? NEVER : Condition.hasGeometry();
    }
    Condition holds = Condition.of(relation, shape.window());
    return truth != disjoint
        ? holds
        : holds.not().or(Condition.hasGeometry().and(Expression.of(holds).isNull()));
  }

  private @Nullable Maker<Condition> test(Expr condition) {
    if (condition instanceof Expr.Column) {
      Maker<Expression> flag = value(condition);
      return flag == null ? null : (values, layer) -> flag.make(values, layer).equalTo(true);
    }
    String name = ((Expr.Call) condition).operator().word();
    List<Expr> operands = condition.operands();
    if (name.equals("is_null") && operands.get(0) instanceof Expr.Column column) {
      return (values, layer) ->
          column.index() == table.geom() ? Condition.hasGeometry().not() : stored(column).isNull();
    } else if (name.equals("=")
        && table.columns().get(0).storage() == Column.Storage.MIXED
        && operands.get(0) instanceof Expr.Column column
        && column.index() == 0
        && operands.get(1).isFixed()) {
      return (values, layer) ->
          Expression.ID.in(
              values.of(operands.get(1)) instanceof String id
                  ? List.of(id, FeatureId.parse(id))
                  : Collections.singletonList(null));
    }
    if (name.equals("in_array") && operands.get(1).isFixed()) {
      Maker<Expression> value = value(operands.get(0));
      return value == null
          ? null
          : (values, layer) -> among(value.make(values, layer), values.of(operands.get(1)));
    }
    Function<List<Expression>, Condition> test =
        switch (name) {
          case "=" -> sides -> sides.get(0).equalTo(sides.get(1));
          case "<>" -> sides -> sides.get(0).notEqualTo(sides.get(1));
          case "<" -> sides -> sides.get(0).lessThan(sides.get(1));
          case "<=" -> sides -> sides.get(0).atMost(sides.get(1));
          case ">" -> sides -> sides.get(0).greaterThan(sides.get(1));
          case ">=" -> sides -> sides.get(0).atLeast(sides.get(1));
          case "in" -> sides -> sides.get(0).in(sides.subList(1, sides.size()));
          case "like" -> operands.size() > 2 ? null : sides -> sides.get(0).like(sides.get(1));
          default -> null;
        };
    if (test == null
        || Stream.of(SqlType.GEOGRAPHY, SqlType.BOX, SqlType.INTERVAL)
            .anyMatch(operands.get(0).type()::equals)) {
      return null;
    }
    List<Maker<Expression>> sides =
        operands.stream().map(this::value).filter(Objects::nonNull).toList();
    if (sides.size() < operands.size()) {
      return null;
    }
    return (values, layer) -> {
      List<Expression> made = new ArrayList<>(sides.size());
      sides.forEach(side -> made.add(side.make(values, layer)));
      return test.apply(made);
    };
  }

  private static Condition among(Expression value, @Nullable Object array) {
    List<?> items = array instanceof List<?> given ? given : Collections.singletonList(null);
    return items.isEmpty() ? NEVER : value.in(items);
  }

  /** Returns an expression of the engine's that compares as a value does, or null. */
  @Nullable Maker<Expression> value(Expr value) {
    if (value.isFixed()) {
      return (values, layer) -> Expression.of(values.of(value));
    } else if (Calls.unwidened(value) instanceof Expr.Column column) {
      boolean faithful =
          column.index() != table.geom()
              && table.columns().get(column.index()).storage() == Column.Storage.FAITHFUL;
      return faithful ? (values, layer) -> stored(column) : null;
    }
    Spatial distance = Spatial.distance(value);
    return distance == null || !distance.isOn(table)
        ? null
        : (values, layer) -> {
          Earth earth = distance.earth(values);
          return earth != null && values.of(distance.other()) instanceof Geography shape
              ? Expression.metresTo(shape.window(), earth)
              : Expression.of(null);
        };
  }

  private Expression stored(Expr.Column column) {
    String property = table.columns().get(column.index()).property();
    return property == null ? Expression.ID : Expression.property(property);
  }
}
