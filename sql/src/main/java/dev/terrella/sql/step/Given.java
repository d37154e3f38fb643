package dev.terrella.sql.step;

import dev.terrella.sql.run.Evaluator;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Rows;
import dev.terrella.sql.run.Run;
import dev.terrella.sql.run.Step;
import java.util.List;
import java.util.function.Supplier;

/** The rows of VALUES. */
public record Given(List<List<Expr>> rows, int width) implements Step {
  @Override
  public Supplier<Rows> bind(Run run) {
    List<Evaluator[]> bound = rows.stream().map(run::bind).toList();
    return () ->
        Rows.of(bound.stream().map(row -> Evaluator.all(row, new Object[0])).iterator(), run);
  }

  @Override
  public List<Expr> expressions() {
    return rows.stream().flatMap(List::stream).toList();
  }

  @Override
  public String describe() {
    return rows.size() == 1 ? "One row" : rows.size() + " rows";
  }
}
