package dev.terrella.sql.step;

import dev.terrella.sql.run.Evaluator;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Range;
import dev.terrella.sql.run.Rows;
import dev.terrella.sql.run.Run;
import dev.terrella.sql.run.SortKey;
import dev.terrella.sql.run.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Orders rows in memory, and gives a range of them. With a limit, it holds twice that many at most.
 */
public record Sort(Step input, List<SortKey> keys, Range range) implements Step {
  private static final int FEWEST_HELD = 1024;

  @Override
  public Supplier<Rows> bind(Run run) {
    Supplier<Rows> source = input.bind(run);
    Evaluator[] values = run.bind(SortKey.values(keys));
    Comparator<@Nullable Object[]> order = SortKey.comparator(keys, width(), run);
    long offset = range.offset(run);
    long limit = range.limit(run);
    long end = offset + Math.min(limit, Long.MAX_VALUE - offset);
    return () ->
        limit == 0
            ? Rows.NONE
            : part(
                keys.isEmpty() ? source.get() : sorted(source.get(), values, order, end, run),
                offset,
                end);
  }

  private Rows sorted(
      Rows rows, Evaluator[] values, Comparator<@Nullable Object[]> order, long wanted, Run run) {
    int width = width();
    List<@Nullable Object[]> held = new ArrayList<>();
    boolean[] cut = {false};
    rows.drain(
        row -> {
          @Nullable Object[] keyed = Arrays.copyOf(row, width + values.length);
          System.arraycopy(Evaluator.all(values, row), 0, keyed, width, values.length);
          if (!cut[0] || order.compare(keyed, held.get((int) wanted - 1)) < 0) {
            held.add(keyed);
          }
          if (held.size() / 2 >= Math.max(wanted, FEWEST_HELD)) {
            held.sort(order);
            held.subList((int) wanted, held.size()).clear();
            cut[0] = true;
          }
        });
    held.sort(order);
    return Rows.of(held.iterator(), run).map(row -> Arrays.copyOf(row, width));
  }

  private static Rows part(Rows rows, long from, long to) {
    long[] passed = {0};
    return Rows.closing(
        rows::close,
        () -> {
          while (passed[0] < to) {
            @Nullable Object[] row = rows.next();
            if (row == null || passed[0]++ >= from) {
              return row;
            }
          }
          return null;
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
    return SortKey.values(keys);
  }

  @Override
  public String describe() {
    return (keys.isEmpty() ? "Rows" : "Sort by " + Wording.list(keys, ", ")) + range;
  }
}
