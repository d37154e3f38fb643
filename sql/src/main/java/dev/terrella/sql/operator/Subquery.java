package dev.terrella.sql.operator;

import static java.util.Objects.requireNonNull;

import dev.terrella.sql.function.Definition;
import dev.terrella.sql.run.Evaluator;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Operator;
import dev.terrella.sql.run.Rows;
import dev.terrella.sql.run.Run;
import dev.terrella.sql.run.Step;
import dev.terrella.sql.value.SqlError;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A query within an expression. The call's first operands fill the slots, and any others are what
 * the rows are compared with.
 *
 * @param comparison for SOME and ALL
 */
public record Subquery(Kind kind, Step step, List<Expr.Slot> slots, @Nullable Definition comparison)
    implements Operator {
  public enum Kind {
    EXISTS,
    SCALAR,
    ARRAY,
    IN,
    SOME,
    ALL
  }

  @Override
  public String word() {
    return kind.name().toLowerCase(Locale.ROOT) + " query";
  }

  @Override
  public List<Step> steps() {
    return List.of(step);
  }

  @Override
  public Set<Expr.Slot> outer() {
    Set<Expr.Slot> read = step.outer();
    slots.forEach(read::remove);
    return read;
  }

  @Override
  public Evaluator bind(Expr.Call call, Evaluator[] operands, Run run) {
    Supplier<Rows> source = step.bind(run);
    Evaluator answer = run.kept(step.outer(), unused -> read(source.get()));
    Evaluator[] compared = Arrays.copyOfRange(operands, slots.size(), operands.length);
    return row -> {
      for (int i = 0; i < slots.size(); i++) {
        run.set(slots.get(i), operands[i].of(row));
      }
      Object found = answer.of(row);
      return switch (kind) {
        case EXISTS, SCALAR, ARRAY -> found;
        case IN -> ((Among) requireNonNull(found)).has(Evaluator.all(compared, row));
        case SOME, ALL -> quantified(compared[0].of(row), (List<?>) requireNonNull(found), run);
      };
    };
  }

  private @Nullable Object read(Rows rows) {
    try (rows) {
      return switch (kind) {
        case EXISTS -> rows.next() != null;
        case SCALAR -> only(rows);
        case IN -> new Among(rows.toList());
        case ARRAY, SOME, ALL -> rows.toList().stream().map(row -> row[0]).toList();
      };
    }
  }

  private static @Nullable Object only(Rows rows) {
    @Nullable Object[] row = rows.next();
    if (row != null && rows.next() != null) {
      throw SqlError.State.MORE_THAN_ONE_ROW.error(
          "a subquery that stands for one value gave more than one row");
    }
    return row == null ? null : row[0];
  }

  private @Nullable Boolean quantified(@Nullable Object value, List<?> items, Run run) {
    boolean deciding = kind == Kind.SOME;
    boolean unknown = false;
    for (Object item : items) {
      run.check();
      Object holds = requireNonNull(comparison).call(new @Nullable Object[] {value, item});
      if (holds != null && (Boolean) holds == deciding) {
        return deciding;
      }
      unknown |= holds == null;
    }
    return unknown ? null : !deciding;
  }

  @Override
  public String describe(Expr.Call call) {
    String compared = Calls.listed(call.operands().subList(slots.size(), call.operands().size()));
    return (compared
            + (comparison == null ? "" : " " + comparison.name())
            + (kind == Kind.SCALAR ? "" : " " + kind)
            + " (subquery)")
        .strip();
  }
}
