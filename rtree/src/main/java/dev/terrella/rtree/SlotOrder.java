package dev.terrella.rtree;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Orders of a draft's slots. */
final class SlotOrder {
  private static final int SLOT_BITS = 7;

  private SlotOrder() {}

  /** Returns the slots in the order of a key of at most 56 bits. */
  static int[] by(Draft draft, IntToLongFunction key) {
    int[] order = identity(draft);
    sort(order, 0, order.length, key);
    return order;
  }

  /** Returns an order in which each group of slots lies close together. */
  static int[] grouped(Draft draft) {
    int[] order = identity(draft);
    bisect(draft, order, 0, order.length);
    return order;
  }

  /** Halves the groups across the widest spread of centres, as a k-d tree does. */
  private static void bisect(Draft draft, int[] order, int from, int to) {
    int groups = (to - from + Node.GROUP_SLOTS - 1) / Node.GROUP_SLOTS;
    if (groups < 2) {
      return;
    }
    int axis = widestAxis(draft, order, from, to);
    sort(order, from, to, slot -> draft.doubledCentre(slot, axis));
    int middle = from + groups / 2 * Node.GROUP_SLOTS;
    bisect(draft, order, from, middle);
    bisect(draft, order, middle, to);
  }

  private static int widestAxis(Draft draft, int[] order, int from, int to) {
    int widest = 0;
    long widestSpread = -1;
    for (int axis = 0; axis < 3; axis++) {
      int least = Integer.MAX_VALUE;
      int most = Integer.MIN_VALUE;
      for (int i = from; i < to; i++) {
        int centre = draft.doubledCentre(order[i], axis);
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

  private static int[] identity(Draft draft) {
    int[] order = new int[draft.size()];
    for (int slot = 0; slot < order.length; slot++) {
      order[slot] = slot;
    }
    return order;
  }

  private static void sort(int[] order, int from, int to, IntToLongFunction key) {
    long[] keyed = new long[to - from];
    for (int i = from; i < to; i++) {
      keyed[i - from] = key.applyAsLong(order[i]) << SLOT_BITS | order[i];
    }
    Arrays.sort(keyed);
    for (int i = from; i < to; i++) {
      order[i] = (int) keyed[i - from] & ((1 << SLOT_BITS) - 1);
    }
  }
}
