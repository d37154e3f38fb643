package dev.terrella.sql.step;

import dev.terrella.Join;
import dev.terrella.sql.run.Evaluator;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Rows;
import dev.terrella.sql.run.Run;
import dev.terrella.sql.run.Step;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A join. It opens the inner side for each outer row, and gives the two rows side by side.
 *
 * @param slots where the inner side reads the outer row's {@code values}
 */
public record Loop(
    Join.Keep keep, Step outerSide, Step innerSide, List<Expr.Slot> slots, List<Expr> values)
    implements Step {
  @Override
  public Supplier<Rows> bind(Run run) {
    Supplier<Rows> outerRows = outerSide.bind(run);
    Supplier<Rows> innerRows = innerSide.bind(run);
    Evaluator[] evaluators = run.bind(values);
    int outerWidth = outerSide.width();
    int innerWidth = innerSide.width();
    return () ->
        new Rows() {
          private final Rows outer = outerRows.get();
          private Rows inner = Rows.NONE;
          private @Nullable Object @Nullable [] current;
          private boolean matched;

          @Override
          public @Nullable Object @Nullable [] next() {
            while (true) {
              @Nullable Object[] row = current == null ? start() : current;
              if (row == null) {
                return null;
              }
              @Nullable Object[] partner = inner.next();
              if (partner != null && keep != Join.Keep.UNMATCHED) {
                matched = true;
                @Nullable Object[] both = Arrays.copyOf(row, outerWidth + innerWidth);
                System.arraycopy(partner, 0, both, outerWidth, innerWidth);
                return both;
              }
              inner.close();
              current = null;
              if (partner == null && !matched && keep != Join.Keep.MATCHED) {
                return Arrays.copyOf(row, outerWidth + innerWidth);
              }
            }
          }

          private @Nullable Object @Nullable [] start() {
            @Nullable Object[] row = outer.next();
            if (row != null) {
              for (int i = 0; i < evaluators.length; i++) {
                run.set(slots.get(i), evaluators[i].of(row));
              }
              inner = innerRows.get();
              matched = false;
            }
            current = row;
            return row;
          }

          @Override
          public void close() {
            try (outer) {
              inner.close();
            }
          }
        };
  }

  @Override
  public int width() {
    return outerSide.width() + innerSide.width();
  }

  @Override
  public List<Step> inputs() {
    return List.of(outerSide, innerSide);
  }

  @Override
  public List<Expr> expressions() {
    return values;
  }

  @Override
  public List<Expr.Slot> filled() {
    return slots;
  }

  @Override
  public String describe() {
    return (keep == Join.Keep.MATCHED ? "Join" : keep == Join.Keep.ALL ? "Left join" : "Anti join")
        + ", for each row of the first";
  }
}
