package dev.terrella.rtree;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Orders of a draft's slots. */
final class SlotOrder {
  /** Enough for all the entries under a parent of leaves. */
  private static final int SLOT_BITS = 13;

  /** The slots as they stand. Not to be changed. */
  static final int[] UNCHANGED = slots(unkeyed(Node.CAPACITY + 1));

  private SlotOrder() {}

  /** Returns the slots in the order of a key of at most 50 bits. */
  static int[] by(Draft draft, IntToLongFunction key) {
    long[] keyed = new long[draft.size()];
    for (int slot = 0; slot < keyed.length; slot++) {
      keyed[slot] = key.applyAsLong(slot) << SLOT_BITS | slot;
    }
    Arrays.sort(keyed);
    return slots(keyed);
  }

  /** Returns an order in which each group of slots lies close together. */
  static int[] grouped(Draft draft) {
    return inRuns(draft, Node.GROUP_SLOTS);
  }

  /** Returns an order in which each run of so many slots lies close together. */
  static int[] inRuns(Draft draft, int run) {
    long[] keyed = unkeyed(draft.size());
    bisect(draft, keyed, 0, keyed.length, run);
    return slots(keyed);
  }

  /** Halves the runs across the widest spread of centres, as a k-d tree does. */
  private static void bisect(Draft draft, long[] keyed, int from, int to, int run) {
    int runs = (to - from + run - 1) / run;
    if (runs < 2) {
      return;
    }
    int axis = widestAxis(draft, keyed, from, to);
    for (int i = from; i < to; i++) {
      keyed[i] = (long) draft.doubledCentre(slot(keyed[i]), axis) << SLOT_BITS | slot(keyed[i]);
    }
    int middle = from + runs / 2 * run;
    partition(keyed, from, to, middle);
    bisect(draft, keyed, from, middle, run);
    bisect(draft, keyed, middle, to, run);
  }

  /**
   * Moves the least of a range's distinct keys before the middle, by quickselect. The inner loop
   * has no branch on the keys, whose order no processor can predict.
   */
  private static void partition(long[] keys, int start, int end, int middle) {
    int from = start;
    int to = end;
    while (from < middle && middle < to) {
      long pivot = keys[middle];
      keys[middle] = keys[to - 1];
      int below = from;
      for (int i = from; i < to - 1; i++) {
        long key = keys[i];
        keys[i] = keys[below];
        keys[below] = key;
        below += (int) ((key - pivot) >>> (Long.SIZE - 1));
      }
      keys[to - 1] = keys[below];
      keys[below] = pivot;
      if (below < middle) {
        from = below + 1;
      } else {
        to = below;
      }
    }
  }

  private static int widestAxis(Draft draft, long[] keyed, int from, int to) {
    int widest = 0;
    long widestSpread = -1;
    for (int axis = 0; axis < 3; axis++) {
      int least = Integer.MAX_VALUE;
      int most = Integer.MIN_VALUE;
      for (int i = from; i < to; i++) {
        int centre = draft.doubledCentre(slot(keyed[i]), axis);
        least = Math.min(least, centre);
        most = Math.max(most, centre);
      }
      if ((long) most - least > widestSpread) {
        widestSpread = (long) most - least;
        widest = axis;
      }
    }
    return widest;
  }

  private static int slot(long keyed) {
    return (int) keyed & ((1 << SLOT_BITS) - 1);
  }

  private static int[] slots(long[] keyed) {
    int[] order = new int[keyed.length];
    for (int i = 0; i < order.length; i++) {
      order[i] = slot(keyed[i]);
    }
    return order;
  }

  private static long[] unkeyed(int size) {
    long[] keyed = new long[size];
    for (int slot = 0; slot < size; slot++) {
      keyed[slot] = slot;
    }
    return keyed;
  }
}
