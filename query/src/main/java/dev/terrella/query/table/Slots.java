package dev.terrella.query.table;

import dev.terrella.rtree.Node;

/**
 * Sets of a node's slots. A set is a long with a bit for each slot, so it costs no allocation. To
 * visit one: {@code for (long rest = slots; rest != NONE; rest = withoutFirst(rest))}.
 */
public final class Slots {
  public static final long NONE = 0;

  private static final long FIRST_GROUP_SLOTS = (1L << Node.GROUP_SLOTS) - 1;

  private Slots() {}

  public static long only(int slot) {
    return 1L << slot;
  }

  /** Returns the slots of a node that is not empty. */
  public static long all(Node node) {
    return -1L >>> (Long.SIZE - node.size());
  }

  /** Returns the slots whose boxes pass a probe. */
  public static long matching(Node node, Node.Probe probe) {
    long slots = NONE;
    int groups = node.size() > Node.GROUP_SLOTS ? node.matchGroups(probe) : 1;
    for (; groups != 0; groups &= groups - 1) {
      int group = Integer.numberOfTrailingZeros(groups);
      slots |= (long) node.matchSlots(group, probe) << (group * Node.GROUP_SLOTS);
    }
    return slots;
  }

  public static int count(long slots) {
    return Long.bitCount(slots);
  }

  public static boolean has(long slots, int slot) {
    return (slots & only(slot)) != NONE;
  }

  /** Returns the lowest slot of a set that is not empty. */
  public static int first(long slots) {
    return Long.numberOfTrailingZeros(slots);
  }

  public static long withoutFirst(long slots) {
    return slots & (slots - 1);
  }

  public static long without(long slots, long others) {
    return slots & ~others;
  }

  /** Returns the part of a set that is in one group. */
  public static long inGroup(long slots, int group) {
    return slots & (FIRST_GROUP_SLOTS << (group * Node.GROUP_SLOTS));
  }
}
