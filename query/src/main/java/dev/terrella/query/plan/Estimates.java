package dev.terrella.query.plan;

import dev.terrella.query.filter.PrimaryFilter;
import dev.terrella.query.table.EncodedShape;
import dev.terrella.query.table.ShapeTable;
import dev.terrella.query.table.Slots;
import dev.terrella.rtree.Node;

/** Guesses how much work a walk of the R-tree is, from a few of its nodes. */
public final class Estimates {
  /** Where more leaves of one parent pass than this, each is taken to pass whole. */
  private static final int FEW_LEAVES = 4;

  private static final int SAMPLES = 8;

  private static final double SEARCH_NANOS = 500;

  private Estimates() {}

  /** Estimates the entries under a node that pass a filter, from the nodes above the leaves. */
  static long candidates(PrimaryFilter filter, ShapeTable table, Node node) {
    long slots = filter.match(node);
    if (node.level() == 0) {
      return Slots.count(slots);
    }
    boolean many = node.level() == 1 && Slots.count(slots) > FEW_LEAVES;
    long estimate = 0;
    for (long rest = slots; rest != Slots.NONE; rest = Slots.withoutFirst(rest)) {
      int slot = Slots.first(rest);
      estimate += many ? node.total(slot) : candidates(filter, table, table.tree.child(node, slot));
    }
    return estimate;
  }

  /**
   * Tells which of two layers gives a join its windows. Each window costs a search, so it is the
   * one with fewer candidates, unless they are mere points.
   */
  public static boolean makesBetterWindows(
      ShapeTable one, long oneCount, ShapeTable other, long otherCount) {
    return oneCount * costAsWindow(one) < otherCount * costAsWindow(other);
  }

  /**
   * Tells whether the features that meet a condition should be gathered into a tree of their own,
   * before so many searches. A search for the nearest goes on until it finds some, so for each that
   * the condition rejects, it may have to look at every feature.
   */
  public static boolean paysToGather(AccessPath path, long searches, boolean nearest) {
    return path.nanos() <= searches * (nearest ? 100 : 1) * SEARCH_NANOS;
  }

  private static double costAsWindow(ShapeTable table) {
    if (table.tree.isEmpty()) {
      return 0;
    }
    Node root = table.tree.root();
    int points = 0;
    for (int i = 0; i < SAMPLES; i++) {
      Node node = root;
      while (node.level() > 0) {
        node = table.tree.child(node, i * node.size() / SAMPLES);
      }
      points += ShapeTable.has(node, i * node.size() / SAMPLES, EncodedShape.POINT) ? 1 : 0;
    }
    return 1.0 + points;
  }
}
