package dev.terrella.rtree;

/** The R*-tree's two remedies for a node with a slot too many. Each returns what it took out. */
final class Overflow {
  /** The fewest slots in either part of a split: 40% of a node. */
  private static final int LEAST_PART = Node.CAPACITY * 2 / 5;

  /**
   * The slots that are inserted again. The R*-tree's usual 30% makes insertion a fifth slower, and
   * {@link Refill} regroups busy leaves anyway.
   */
  private static final int OUTLIERS = Node.CAPACITY / 16;

  private Overflow() {}

  /** Takes out the slots farthest from the node's centre, the nearest of them first. */
  static Draft evictOutliers(Draft node) {
    IntBox all = node.bounds();
    int[] order = SlotOrder.by(node, slot -> Float.floatToRawIntBits(spread(node, slot, all)));
    return node.cutOff(order, node.size() - OUTLIERS, OUTLIERS);
  }

  /**
   * Returns a squared distance between centres. It is not negative, so its bits sort as it does.
   */
  private static float spread(Draft node, int slot, IntBox all) {
    double x = (double) node.doubledCentre(slot, 0) - all.minX() - all.maxX();
    double y = (double) node.doubledCentre(slot, 1) - all.minY() - all.maxY();
    double z = (double) node.doubledCentre(slot, 2) - all.minZ() - all.maxZ();
    return (float) (x * x + y * y + z * z);
  }

  /** Splits along the axis whose cuts have the least margin, where the parts overlap least. */
  static Draft split(Draft node) {
    Sweep best = sweep(node, 0);
    for (int axis = 1; axis < 3; axis++) {
      Sweep sweep = sweep(node, axis);
      if (sweep.margins < best.margins) {
        best = sweep;
      }
    }
    return node.cutOff(best.order, best.cut, Node.CAPACITY + 1);
  }

  private static Sweep sweep(Draft node, int axis) {
    Sweep sweep = new Sweep();
    int[] byMin = SlotOrder.by(node, slot -> node.min(slot, axis));
    sweep.tryCuts(node, byMin);
    if (isSortedByMax(node, byMin, axis)) {
      // As with points: the second order would only repeat the first.
      sweep.margins *= 2;
    } else {
      sweep.tryCuts(node, SlotOrder.by(node, slot -> node.max(slot, axis)));
    }
    return sweep;
  }

  private static boolean isSortedByMax(Draft node, int[] order, int axis) {
    for (int i = 1; i < order.length; i++) {
      if (node.max(order[i - 1], axis) > node.max(order[i], axis)) {
        return false;
      }
    }
    return true;
  }

  /** The best cut so far along one axis, and the sum of the margins of all that were tried. */
  private static final class Sweep {
    private double margins;
    private double overlap = Double.POSITIVE_INFINITY;
    private double area = Double.POSITIVE_INFINITY;
    private int[] order = {};
    private int cut;

    void tryCuts(Draft node, int[] sorted) {
      int lastCut = sorted.length - LEAST_PART;
      IntBox[] tails = new IntBox[lastCut + 1];
      tails[lastCut] = node.bounds(sorted, lastCut, sorted.length);
      for (int at = lastCut - 1; at >= LEAST_PART; at--) {
        tails[at] = tails[at + 1].union(node.box(sorted[at]));
      }
      IntBox head = node.bounds(sorted, 0, LEAST_PART);
      for (int at = LEAST_PART; at <= lastCut; at++) {
        tryCut(sorted, at, head, tails[at]);
        head = head.union(node.box(sorted[at]));
      }
    }

    private void tryCut(int[] sorted, int at, IntBox head, IntBox tail) {
      margins += Measure.margin(head) + Measure.margin(tail);
      double shared = Measure.overlap(head, tail);
      double covered = Measure.area(head) + Measure.area(tail);
      if (shared < overlap || (shared == overlap && covered < area)) {
        overlap = shared;
        area = covered;
        order = sorted;
        cut = at;
      }
    }
  }
}
