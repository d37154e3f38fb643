package dev.terrella.sql.step;

import dev.terrella.sql.run.Evaluator;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Rows;
import dev.terrella.sql.run.Run;
import dev.terrella.sql.run.Step;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out new columns. */
public record Project(Step input, List<Expr> values) implements Step {
  /** Merges with a projection below, where nothing is then worked out twice. */
  public static Step of(Step input, List<Expr> values) {
    if (input instanceof Project below
        && (below.onlyPicks() || onlyPicks(values))
        && below.values.stream().noneMatch(Expr::isVolatile)) {
      return of(below.input, values.stream().map(below::beneath).toList());
    }
    boolean same =
        values.size() == input.width()
            && IntStream.range(0, values.size())
                .allMatch(i -> values.get(i) instanceof Expr.Column column && column.index() == i);
    return same ? input : new Project(input, values);
  }

  private boolean onlyPicks() {
    return onlyPicks(values);
  }

  private static boolean onlyPicks(List<Expr> values) {
    return values.stream().noneMatch(Expr.Call.class::isInstance);
  }

  /** Returns an expression on this step's columns as one on its input's. */
  public Expr beneath(Expr above) {
    return above.replaceColumns(column -> values.get(column.index()));
  }

  @Override
  public Supplier<Rows> bind(Run run) {
    Supplier<Rows> source = input.bind(run);
    if (values.stream().allMatch(Expr.Column.class::isInstance)) {
      int[] picks = values.stream().mapToInt(value -> ((Expr.Column) value).index()).toArray();
      return () ->
          source
              .get()
              .map(
                  row -> {
                    @Nullable Object[] picked = new Object[picks.length];
                    for (int i = 0; i < picks.length; i++) {
                      picked[i] = row[picks[i]];
                    }
                    return picked;
                  });
    }
    Evaluator[] evaluators = run.bind(values);
    return () -> source.get().map(row -> Evaluator.all(evaluators, row));
  }

  @Override
  public int width() {
    return values.size();
  }

  @Override
  public List<Step> inputs() {
    return List.of(input);
  }

  @Override
  public List<Expr> expressions() {
    return values;
  }

  @Override
  public String describe() {
    return "Columns"
        + Wording.clause(
            ": ",
            values.stream().filter(value -> !value.equals(Expr.Constant.NULL)).toList(),
            ", ");
  }

  /** One that only picks columns is left out. */
  @Override
  public List<String> explain() {
    return onlyPicks() ? input.explain() : Step.super.explain();
  }
}
