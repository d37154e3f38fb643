package dev.terrella.rtree;

import java.util.function.LongFunction;

/**
 * Deals the entries under one parent into fewer, fuller leaves. Splits and deletions leave leaves
 * about two thirds full. Where most of a parent's leaves must be written anyway, writing fewer
 * saves time now and space until the next change.
 */
final class Refill {
  /** The slots that a refilled leaf uses. The rest is room to grow without a split. */
  private static final int SLOTS = Node.CAPACITY * 7 / 8;

  /** Leaves that have this many slots on average are left alone. */
  private static final int ENOUGH_SLOTS = Node.CAPACITY * 13 / 16;

  private Refill() {}

  /** Refills wherever that pays under a node. The function takes a leaf off its page. */
  static void under(Draft node, LongFunction<Draft> take) {
    if (node.level() == 1 && pays(node)) {
      deal(gather(node, take), node);
    }
    for (int slot = 0; node.level() > 1 && slot < node.size(); slot++) {
      Draft child = node.child(slot);
      if (child != null) {
        under(child, take);
      }
    }
  }

  private static boolean pays(Draft parent) {
    int changed = 0;
    for (int slot = 0; slot < parent.size(); slot++) {
      changed += parent.child(slot) == null ? 0 : 1;
    }
    long entries = parent.total();
    return 3 * changed >= 2 * parent.size()
        && entries > SLOTS
        && entries < ENOUGH_SLOTS * (parent.size() - 1L);
  }

  /** Empties a parent, and returns all its entries as one leaf. */
  private static Draft gather(Draft parent, LongFunction<Draft> take) {
    Draft all = new Draft(0, (int) parent.total());
    for (int slot = parent.size() - 1; slot >= 0; slot--) {
      Draft changed = parent.child(slot);
      all.addAll(changed != null ? changed : take.apply(parent.link(slot)));
      parent.remove(slot);
    }
    return all;
  }

  private static void deal(Draft all, Draft parent) {
    int leaves = (all.size() + SLOTS - 1) / SLOTS;
    int run = (all.size() + leaves - 1) / leaves;
    int[] order = SlotOrder.inRuns(all, run);
    for (int from = 0; from < order.length; from += run) {
      Draft leaf = new Draft(0, run);
      for (int i = from; i < Math.min(order.length, from + run); i++) {
        leaf.add(all, order[i]);
      }
      parent.add(leaf);
    }
  }
}
