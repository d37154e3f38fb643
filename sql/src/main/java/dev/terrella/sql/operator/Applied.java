package dev.terrella.sql.operator;

import static java.util.Objects.requireNonNull;

import dev.terrella.sql.function.Definition;
import dev.terrella.sql.run.Evaluator;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Operator;
import dev.terrella.sql.run.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** A function of the table. */
record Applied(Definition definition) implements Operator {
  /** A longer list of constants is searched by hash. */
  private static final int SHORT_LIST = 8;

  @Override
  public String word() {
    return definition.name();
  }

  @Override
  public Evaluator bind(Expr.Call call, Evaluator[] operands, Run run) {
    List<Expr> rest = call.operands().subList(Math.min(1, operands.length), operands.length);
    if (word().equals("in")
        && rest.size() > SHORT_LIST
        && rest.stream().allMatch(item -> item.isFixed() && item.outer().isEmpty())) {
      Evaluator[] items = Arrays.copyOfRange(operands, 1, operands.length);
      Evaluator among =
          run.kept(
              Set.of(),
              row ->
                  new Among(
                      Stream.of(items)
                          .map(item -> Evaluator.all(new Evaluator[] {item}, row))
                          .toList()));
      Evaluator[] value = {operands[0]};
      return row -> ((Among) requireNonNull(among.of(row))).has(Evaluator.all(value, row));
    } else if (word().startsWith("st_")) {
      // One of these may take as long as a great many rows.
      return row -> {
        run.checkNow();
        return definition.call(Evaluator.all(operands, row));
      };
    }
    return row -> definition.call(Evaluator.all(operands, row));
  }

  @Override
  public String describe(Expr.Call call) {
    List<Expr> operands = call.operands();
    if (!Character.isLetter(word().charAt(0)) || word().endsWith("like")) {
      String symbol = word().toUpperCase(Locale.ROOT);
      return operands.size() == 1
          ? symbol + operands.get(0)
          : "(" + operands.get(0) + " " + symbol + " " + operands.get(1) + ")";
    }
    return switch (word()) {
      case "not" -> "NOT " + operands.get(0);
      case "is_null" -> "(" + operands.get(0) + " IS NULL)";
      case "in" ->
          operands.get(0) + " IN (" + Calls.listed(operands.subList(1, operands.size())) + ")";
      default -> definition.signature().spelling() + "(" + Calls.listed(operands) + ")";
    };
  }
}
