package dev.terrella.order;

import dev.terrella.query.table.Hit;
import dev.terrella.query.table.Hits;
import dev.terrella.query.value.SortKeys;
import dev.terrella.storage.sort.ExternalSorter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The first of some features in an order. A few are kept in a heap, with the worst on top, and more
 * go to a sort that spills to a temporary file. Either way, memory is bounded.
 */
final class Sorted implements AutoCloseable {
  private static final long MEMORY_BYTES =
      Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 16);

  /** Past so many, a heap is slower than the sort. */
  private static final int MOST_IN_HEAP = 20_000;

  private static final int HIT_BYTES = 2 * Long.BYTES + Integer.BYTES;

  private static final class Ranked {
    final byte[] key;
    final Hit hit;

    Ranked(byte[] key, Hit hit) {
      this.key = key;
      this.hit = hit;
    }
  }

  private final PriorityQueue<Ranked> heap =
      new PriorityQueue<>((one, other) -> Arrays.compareUnsigned(other.key, one.key));
  private final Supplier<Path> directory;
  private final ByteBuffer value = ByteBuffer.allocate(HIT_BYTES).order(ByteOrder.LITTLE_ENDIAN);

  /** Null while the heap will do: a sorter costs more to make than a small query does to run. */
  private @Nullable ExternalSorter sorter;

  private final ExternalSorter.@Nullable Cursor cursor;

  /** What the heap held if there is no sorter, with the first on top. */
  private final Deque<Hit> few = new ArrayDeque<>();

  /** Reads all the features, and keeps at least the first so many of those after a place. */
  Sorted(
      Hits hits, Ranking ranking, @Nullable Position after, long wanted, Supplier<Path> directory) {
    this.directory = directory;
    try {
      fill(hits, ranking, after, wanted);
      cursor = sorter == null ? null : sorter.sorted();
    } catch (RuntimeException | Error e) {
      close();
      throw e;
    }
  }

  private void fill(Hits hits, Ranking ranking, @Nullable Position after, long wanted) {
    boolean heaping = wanted <= MOST_IN_HEAP;
    long heapBytes = 0;
    while (hits.next()) {
      Hit hit = hits.hit();
      SortKeys key = ranking.keyOf(hit);
      if (after != null && key.compareTo(after.sortKey) <= 0) {
        continue;
      }
      if (!heaping) {
        add(key.toArray(), hit);
      } else if (heap.size() < wanted || key.compareTo(heap.element().key) < 0) {
        heap.add(new Ranked(key.toArray(), hit));
        heapBytes += key.size() - (heap.size() > wanted ? heap.remove().key.length : 0);
        heaping = heapBytes < MEMORY_BYTES;
      }
    }
    for (Ranked worst = heap.poll(); worst != null; worst = heap.poll()) {
      if (sorter == null) {
        few.push(worst.hit);
      } else {
        add(worst.key, worst.hit);
      }
    }
  }

  private void add(byte[] key, Hit hit) {
    if (sorter == null) {
      sorter = new ExternalSorter(directory.get(), MEMORY_BYTES);
    }
    sorter.add(
        key, value.clear().putLong(hit.id()).putLong(hit.record()).putInt(hit.flags()).flip());
  }

  /** Returns null at the end. */
  @Nullable Hit next() {
    if (cursor == null) {
      return few.poll();
    } else if (!cursor.next()) {
      return null;
    }
    ByteBuffer in = cursor.value();
    return new Hit(in.getLong(0), in.getLong(Long.BYTES), in.getInt(2 * Long.BYTES));
  }

  @Override
  public void close() {
    if (sorter != null) {
      sorter.close();
    }
  }
}
