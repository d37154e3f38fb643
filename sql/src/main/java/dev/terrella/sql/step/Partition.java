package dev.terrella.sql.step;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of one partition of a window, in order. Peers are rows that tie in that order. */
final class Partition {
  private final List<@Nullable Object[]> rows;
  private final int[] ranks;

  /** Where each run of peers starts, and then the end. */
  private final int[] starts;

  Partition(List<@Nullable Object[]> rows, Comparator<@Nullable Object[]> order) {
    this.rows = rows;
    ranks = new int[rows.size()];
    starts = new int[rows.size() + 1];
    for (int i = 0; i < ranks.length; i++) {
      ranks[i] =
          i == 0 ? 0 : ranks[i - 1] + (order.compare(rows.get(i - 1), rows.get(i)) == 0 ? 0 : 1);
      starts[ranks[i] + 1] = i + 1;
    }
  }

  int size() {
    return rows.size();
  }

  @Nullable Object[] get(int row) {
    return rows.get(row);
  }

  /** Returns the number of runs of peers before a row's. */
  int rank(int row) {
    return ranks[row];
  }

  int firstPeer(int row) {
    return starts[ranks[row]];
  }

  int afterPeers(int row) {
    return starts[ranks[row] + 1];
  }
}
