package dev.terrella.sql.operator;

import dev.terrella.sql.function.Choice;
import dev.terrella.sql.function.Functions;
import dev.terrella.sql.run.Evaluator;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Operator;
import dev.terrella.sql.run.Run;
import dev.terrella.sql.text.TypeName;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Builds calls, with the casts that their operands need. */
public final class Calls {
  private Calls() {}

  public static List<SqlType> types(List<Expr> operands) {
    return operands.stream().map(Expr::type).toList();
  }

  public static List<Expr> fitted(Choice choice, List<Expr> operands) {
    return IntStream.range(0, operands.size())
        .mapToObj(i -> cast(operands.get(i), choice.parameters().get(i)))
        .toList();
  }

  public static Expr function(String name, Expr... operands) {
    return function(name, List.of(operands));
  }

  public static Expr function(String name, List<Expr> operands) {
    Choice choice = Functions.all().choose(name, false, types(operands));
    Operator operator = name.equals("coalesce") ? Logic.COALESCE : new Applied(choice.definition());
    return new Expr.Call(operator, fitted(choice, operands), choice.result());
  }

  public static Expr not(Expr condition) {
    return condition.calls("not") ? condition.operand(0) : function("not", condition);
  }

  /** Returns the AND or the OR of conditions. */
  public static Expr joined(Logic logic, List<Expr> conditions) {
    return conditions.size() == 1
        ? conditions.get(0)
        : new Expr.Call(
            logic,
            conditions.stream().map(each -> cast(each, SqlType.BOOLEAN)).toList(),
            SqlType.BOOLEAN);
  }

  /** Returns the conditions that must all be true for one to be. */
  public static List<Expr> conjuncts(Expr condition) {
    if (condition instanceof Expr.Constant constant && Objects.equals(constant.value(), true)) {
      return List.of();
    }
    return condition.calls("and")
        ? condition.operands().stream().flatMap(each -> conjuncts(each).stream()).toList()
        : List.of(condition);
  }

  /**
   * Returns the type of a CASE, whose operands are a condition and a value in turn, and the ELSE.
   */
  public static SqlType typeOfCase(List<SqlType> operands) {
    SqlType result = SqlType.NULL;
    for (int i = 0; i < operands.size(); i++) {
      boolean isValue = i % 2 == 1 || i == operands.size() - 1;
      SqlType common = (isValue ? result : SqlType.BOOLEAN).common(operands.get(i));
      if (common == null) {
        throw SqlError.State.WRONG_TYPE.error(
            isValue
                ? "a CASE cannot give both " + result + " and " + operands.get(i)
                : "WHEN takes a condition, not " + operands.get(i));
      }
      result = isValue ? common : result;
    }
    return result;
  }

  public static Expr choice(List<Expr> operands) {
    SqlType type = typeOfCase(types(operands));
    return new Expr.Call(
        Logic.CASE,
        IntStream.range(0, operands.size())
            .mapToObj(
                i ->
                    cast(
                        operands.get(i),
                        i % 2 == 1 || i == operands.size() - 1 ? type : SqlType.BOOLEAN))
            .toList(),
        type);
  }

  public static Expr cast(Expr value, SqlType type) {
    return cast(value, new TypeName(type, -1, -1));
  }

  public static Expr cast(Expr value, TypeName to) {
    boolean needless =
        to.type() == SqlType.NULL
            || (value.type() == to.type() && to.length() < 0 && to.scale() < 0);
    return needless ? value : new Expr.Call(new Cast(to), List.of(value), to.type());
  }

  /** Returns what a cast that keeps every value and their order was applied to. */
  public static Expr unwidened(Expr value) {
    if (value instanceof Expr.Call call
        && call.operator() instanceof Cast cast
        && cast.to().scale() < 0) {
      SqlType from = call.operand(0).type();
      if ((from == SqlType.BIGINT && call.type().isNumber())
          || (from.isTime() && call.type().isTime() && from.compareTo(call.type()) < 0)) {
        return call.operand(0);
      }
    }
    return value;
  }

  static String listed(List<?> items) {
    int shown = 10;
    return items.stream().limit(shown).map(String::valueOf).collect(Collectors.joining(", "))
        + (items.size() > shown ? ", ..." : "");
  }

  private record Cast(TypeName to) implements Operator {
    @Override
    public String word() {
      return "cast";
    }

    @Override
    public Evaluator bind(Expr.Call call, Evaluator[] operands, Run run) {
      Evaluator operand = operands[0];
      return row -> {
        Object value = operand.of(row);
        return value == null ? null : to.cast(value);
      };
    }

    @Override
    public String describe(Expr.Call call) {
      return call.operand(0) instanceof Expr.Constant constant
          ? constant.toString()
          : call.operand(0) + "::" + to.type();
    }
  }
}
