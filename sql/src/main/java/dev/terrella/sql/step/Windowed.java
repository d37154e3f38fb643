package dev.terrella.sql.step;

import dev.terrella.sql.function.Accumulator;
import dev.terrella.sql.run.Evaluator;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Rows;
import dev.terrella.sql.run.Run;
import dev.terrella.sql.run.SortKey;
import dev.terrella.sql.run.Step;
import dev.terrella.sql.value.SqlError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Adds the column of one window function, in memory.
 *
 * @param function the name of a function that ranks or looks at other rows
 * @param aggregate in place of such a function
 */
public record Windowed(
    Step input,
    String function,
    List<Expr> arguments,
    @Nullable Aggregation aggregate,
    List<Expr> partition,
    List<SortKey> order,
    Frame frame)
    implements Step {

  /** The functions that need OVER. */
  public static final Set<String> FUNCTIONS =
      Set.of(
          "row_number",
          "rank",
          "dense_rank",
          "percent_rank",
          "cume_dist",
          "ntile",
          "lag",
          "lead",
          "first_value",
          "last_value",
          "nth_value");

  @Override
  public Supplier<Rows> bind(Run run) {
    Supplier<Rows> source = input.bind(run);
    int width = width();
    List<SortKey> parts = partition.stream().map(key -> new SortKey(key, false, false)).toList();
    List<SortKey> all = Stream.concat(parts.stream(), order.stream()).toList();
    Evaluator[] keys = run.bind(SortKey.values(all));
    Comparator<@Nullable Object[]> byPart = SortKey.comparator(parts, width, run);
    Comparator<@Nullable Object[]> byAll = SortKey.comparator(all, width, run);
    Consumer<Partition> fill =
        aggregate == null ? ranking(run) : aggregating(aggregate.bind(run), run);
    return () -> {
      List<@Nullable Object[]> rows = new ArrayList<>();
      source
          .get()
          .drain(
              row -> {
                @Nullable Object[] keyed = Arrays.copyOf(row, width + keys.length);
                System.arraycopy(Evaluator.all(keys, row), 0, keyed, width, keys.length);
                rows.add(keyed);
              });
      rows.sort(byAll);
      int start = 0;
      for (int end = 1; end <= rows.size(); end++) {
        if (end == rows.size() || byPart.compare(rows.get(start), rows.get(end)) != 0) {
          fill.accept(new Partition(rows.subList(start, end), byAll));
          start = end;
        }
      }
      return Rows.of(rows.iterator(), run).map(row -> Arrays.copyOf(row, width));
    };
  }

  /** A frame that only grows at its end goes on with the same accumulator. */
  private Consumer<Partition> aggregating(Aggregation.Bound call, Run run) {
    Frame.Finder start = frame.bind(false, run);
    Frame.Finder end = frame.bind(true, run);
    int column = width() - 1;
    return rows -> {
      Accumulator accumulator = call.start();
      Object result = accumulator.result();
      int from = 0;
      int to = 0;
      for (int row = 0; row < rows.size(); row++) {
        int first = start.find(rows, row);
        int after = Math.max(first, end.find(rows, row));
        if (first != from || after != to) {
          if (first != from || after < to) {
            accumulator = call.start();
            from = first;
            to = first;
          }
          for (; to < after; to++) {
            run.check();
            call.add(accumulator, rows.get(to));
          }
          result = accumulator.result();
        }
        rows.get(row)[column] = result;
      }
    };
  }

  private Consumer<Partition> ranking(Run run) {
    Evaluator[] given = run.bind(arguments);
    Frame.Finder start = frame.bind(false, run);
    Frame.Finder end = frame.bind(true, run);
    int column = width() - 1;
    return rows -> {
      for (int row = 0; row < rows.size(); row++) {
        rows.get(row)[column] = value(rows, row, given, start.find(rows, row), end.find(rows, row));
      }
    };
  }

  private @Nullable Object value(Partition rows, int row, Evaluator[] given, int first, int after) {
    int size = rows.size();
    int counting = function.equals("ntile") ? 0 : 1;
    Long count =
        given.length > counting ? (Long) given[counting].of(rows.get(row)) : Long.valueOf(1);
    if (count == null) {
      return null;
    } else if (count < 1 && function.startsWith("nt")) {
      throw SqlError.State.BAD_VALUE.error("the number of " + function + " must be at least 1");
    }
    return switch (function) {
      case "row_number" -> row + 1L;
      case "rank" -> rows.firstPeer(row) + 1L;
      case "dense_rank" -> rows.rank(row) + 1L;
      case "percent_rank" -> size == 1 ? 0.0 : rows.firstPeer(row) / (size - 1.0);
      case "cume_dist" -> rows.afterPeers(row) / (double) size;
      case "ntile" -> tile(row, size, count);
      case "lag", "lead" -> {
        long other = function.equals("lag") ? row - count : row + count;
        yield other >= 0 && other < size
            ? given[0].of(rows.get((int) other))
            : given.length > 2 ? given[2].of(rows.get(row)) : null;
      }
      case "last_value" -> first < after ? given[0].of(rows.get(after - 1)) : null;
      default -> count <= after - first ? given[0].of(rows.get((int) (first + count - 1))) : null;
    };
  }

  /** The first tiles have one row more. */
  private static long tile(int row, int size, long tiles) {
    long small = size / tiles;
    long inLarge = (size % tiles) * (small + 1);
    return 1 + (row < inLarge ? row / (small + 1) : size % tiles + (row - inLarge) / small);
  }

  @Override
  public int width() {
    return input.width() + 1;
  }

  @Override
  public List<Step> inputs() {
    return List.of(input);
  }

  @Override
  public List<Expr> expressions() {
    return Stream.of(
            arguments.stream(),
            partition.stream(),
            SortKey.values(order).stream(),
            frame.start().expressions(),
            frame.end().expressions())
        .flatMap(Function.identity())
        .toList();
  }

  @Override
  public String describe() {
    return "Window: "
        + function
        + "("
        + Wording.list(arguments, ", ")
        + ")"
        + Wording.clause(", partition by ", partition, ", ")
        + Wording.clause(", order by ", order, ", ");
  }
}
