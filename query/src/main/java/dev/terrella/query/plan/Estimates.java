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
   * Tells which of two layers, neither empty, gives a join its windows. Each window costs a search,
   * so it is the one with fewer shapes, unless they are mere points.
   */
  public static boolean makesBetterWindows(ShapeTable one, ShapeTable other) {
    return costAsWindows(one) < costAsWindows(other);
  }

  private static double costAsWindows(ShapeTable table) {
    Node root = table.tree.root();
    long count = root.level() == 0 ? root.size() : 0;
    for (int slot = 0; root.level() > 0 && slot < root.size(); slot++) {
      count += root.total(slot);
    }
    int points = 0;
    for (int i = 0; i < SAMPLES; i++) {
      Node node = root;
      while (node.level() > 0) {
        node = table.tree.child(node, i * node.size() / SAMPLES);
      }
      points += ShapeTable.has(node, i * node.size() / SAMPLES, EncodedShape.POINT) ? 1 : 0;
    }
    return count * (1.0 + points);
  }
}
