package dev.terrella.storage.sort;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/** Merges sorted runs. Of equal keys, that of the earlier run comes first. */
final class SortMerge implements ExternalSorter.Cursor {
  private final List<ExternalSorter.Cursor> runs;
  private final PriorityQueue<Integer> waiting = new PriorityQueue<>(this::compare);
  private int current = -1;

  SortMerge(List<ExternalSorter.Cursor> runs) {
    this.runs = runs;
    for (int run = 0; run < runs.size(); run++) {
      advance(run);
    }
  }

  private int compare(int a, int b) {
    int order = Long.compare(runs.get(a).key(), runs.get(b).key());
    if (order == 0) {
      order = Arrays.compareUnsigned(runs.get(a).keyBytes(), runs.get(b).keyBytes());
    }
    return order == 0 ? Integer.compare(a, b) : order;
  }

  private void advance(int run) {
    if (runs.get(run).next()) {
      waiting.add(run);
    }
  }

  @Override
  public boolean next() {
    if (current >= 0) {
      advance(current);
    }
    current = waiting.isEmpty() ? -1 : waiting.remove();
    return current >= 0;
  }

  @Override
  public long key() {
    return runs.get(current).key();
  }

  @Override
  public byte[] keyBytes() {
    return runs.get(current).keyBytes();
  }

  @Override
  public ByteBuffer value() {
    return runs.get(current).value();
  }
}
