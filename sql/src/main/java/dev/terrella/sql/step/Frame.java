package dev.terrella.sql.step;

import dev.terrella.sql.run.Evaluator;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Run;
import dev.terrella.sql.run.SortKey;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows that a window function sees, around the current one.
 *
 * @param byRows whether the edges count rows, and not values of the order's key
 */
public record Frame(boolean byRows, Edge start, Edge end) {
  /**
   * An edge, which is at the current row if it is bounded and has no offset.
   *
   * @param offset by rows, how many follow the current one; else the key's value at the edge
   * @param key the order's key in the type of that value
   */
  public record Edge(boolean unbounded, @Nullable Expr offset, @Nullable SortKey key) {
    Stream<Expr> expressions() {
      return Stream.of(offset, key == null ? null : key.value()).filter(Objects::nonNull);
    }
  }

  /** Finds an edge in a partition. */
  interface Finder {
    /** Returns the first row in the frame, or the first after it. */
    int find(Partition rows, int current);
  }

  Finder bind(boolean isEnd, Run run) {
    Edge edge = isEnd ? end : start;
    int past = isEnd ? 1 : 0;
    if (edge.unbounded) {
      return (rows, current) -> isEnd ? rows.size() : 0;
    } else if (edge.offset == null) {
      return (rows, current) ->
          byRows ? current + past : isEnd ? rows.afterPeers(current) : rows.firstPeer(current);
    }
    Evaluator offset = run.bind(edge.offset);
    SortKey key = edge.key;
    if (key == null) {
      return (rows, current) -> {
        long steps =
            Math.max(
                -Integer.MAX_VALUE,
                Math.min(Integer.MAX_VALUE, (Long) Objects.requireNonNullElse(offset.fixed(), 0L)));
        return (int) Math.max(0, Math.min(rows.size(), current + steps + past));
      };
    }
    Evaluator value = run.bind(key.value());
    return (rows, current) -> {
      Object limit = offset.of(rows.get(current));
      int low = 0;
      for (int high = rows.size(); low < high; ) {
        int middle = (low + high) >>> 1;
        if (key.compare(value.of(rows.get(middle)), limit) < past) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    };
  }
}
