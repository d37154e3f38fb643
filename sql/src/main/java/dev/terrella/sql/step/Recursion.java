package dev.terrella.sql.step;

import static java.util.Objects.requireNonNull;

import dev.terrella.sql.run.Evaluator;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Rows;
import dev.terrella.sql.run.Run;
import dev.terrella.sql.run.Step;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * WITH RECURSIVE. It runs the next step on the rows that the last run gave, until there are none.
 *
 * @param last holds those rows, for {@link Recalled}
 */
public record Recursion(Step first, Step next, boolean all, Expr.Slot last) implements Step {
  /** The rows of the last round. */
  public record Recalled(Expr.Slot last, int width) implements Step {
    @Override
    public Supplier<Rows> bind(Run run) {
      Evaluator rows = run.bind(last);
      return () ->
          Rows.of(
              ((List<?>) requireNonNull(rows.fixed()))
                  .stream().map(row -> (@Nullable Object[]) row).iterator(),
              run);
    }

    @Override
    public List<Expr> expressions() {
      return List.of(last);
    }

    @Override
    public String describe() {
      return "The last rows of " + last;
    }
  }

  @Override
  public Supplier<Rows> bind(Run run) {
    Supplier<Rows> start = first.bind(run);
    Supplier<Rows> again = next.bind(run);
    return () -> {
      Set<@Nullable Object> seen = new HashSet<>();
      Function<Rows, List<@Nullable Object[]>> fresh =
          rows -> (all ? rows : Combination.distinct(rows, seen)).toList();
      return new Rows() {
        private List<@Nullable Object[]> round = fresh.apply(start.get());
        private int given;

        @Override
        public @Nullable Object @Nullable [] next() {
          if (given == round.size() && given > 0) {
            run.set(last, round);
            round = fresh.apply(again.get());
            given = 0;
          }
          return given < round.size() ? round.get(given++) : null;
        }
      };
    };
  }

  @Override
  public int width() {
    return first.width();
  }

  @Override
  public List<Step> inputs() {
    return List.of(first, next);
  }

  @Override
  public List<Expr.Slot> filled() {
    return List.of(last);
  }

  @Override
  public String describe() {
    return "Recursion of " + last;
  }
}
