package dev.terrella.sql.step;

import dev.terrella.sql.run.Evaluator;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Rows;
import dev.terrella.sql.run.Run;
import dev.terrella.sql.run.Step;
import java.util.List;
import java.util.function.Supplier;

/** Keeps the rows for which every condition is true. */
public record Filter(Step input, List<Expr> conditions) implements Step {
  public static Step of(Step input, List<Expr> conditions) {
    return conditions.isEmpty() ? input : new Filter(input, conditions);
  }

  @Override
  public Supplier<Rows> bind(Run run) {
    Supplier<Rows> source = input.bind(run);
    Evaluator[] tests = run.bind(conditions);
    return () ->
        source
            .get()
            .map(
                row -> {
                  for (Evaluator test : tests) {
                    if (!test.holds(row)) {
                      return null;
                    }
                  }
                  return row;
                });
  }

  @Override
  public int width() {
    return input.width();
  }

  @Override
  public List<Step> inputs() {
    return List.of(input);
  }

  @Override
  public List<Expr> expressions() {
    return conditions;
  }

  @Override
  public String describe() {
    return "Filter: " + Wording.list(conditions, " AND ");
  }
}
