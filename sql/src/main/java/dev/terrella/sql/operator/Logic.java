package dev.terrella.sql.operator;

import dev.terrella.sql.run.Evaluator;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Operator;
import dev.terrella.sql.run.Run;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The operators that work out only the operands that they need. */
public enum Logic implements Operator {
  AND,
  OR,
  /** Its operands are a condition and a value in turn, and then the ELSE. */
  CASE,
  COALESCE;

  @Override
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Evaluator bind(Expr.Call call, Evaluator[] operands, Run run) {
    return switch (this) {
      case AND, OR -> row -> decided(operands, row, this == OR);
      case CASE -> row -> chosen(operands, row);
      case COALESCE -> row -> first(operands, row);
    };
  }

  private static @Nullable Boolean decided(
      Evaluator[] operands, @Nullable Object[] row, boolean deciding) {
    boolean unknown = false;
    for (Evaluator operand : operands) {
      Object value = operand.of(row);
      if (value == null) {
        unknown = true;
      } else if ((Boolean) value == deciding) {
        return deciding;
      }
    }
    return unknown ? null : !deciding;
  }

  private static @Nullable Object chosen(Evaluator[] operands, @Nullable Object[] row) {
    for (int i = 0; i + 1 < operands.length; i += 2) {
      if (operands[i].holds(row)) {
        return operands[i + 1].of(row);
      }
    }
    return operands[operands.length - 1].of(row);
  }

  private static @Nullable Object first(Evaluator[] operands, @Nullable Object[] row) {
    Object value = null;
    for (int i = 0; i < operands.length && value == null; i++) {
      value = operands[i].of(row);
    }
    return value;
  }

  @Override
  public String describe(Expr.Call call) {
    return this == AND || this == OR
        ? call.operands().stream()
            .map(Expr::toString)
            .collect(Collectors.joining(" " + name() + " ", "(", ")"))
        : name() + "(" + Calls.listed(call.operands()) + ")";
  }
}
