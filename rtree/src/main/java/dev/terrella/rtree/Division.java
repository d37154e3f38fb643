package dev.terrella.rtree;

/** An overflowing node in two parts, by one of the R*-tree's two remedies. */
record Division(Draft kept, Draft moved) {
  /** The fewest slots in either part of a split: 40% of a node. */
  private static final int LEAST_PART = Node.CAPACITY * 2 / 5;

  /** The slots that are inserted again: 30% of a node. */
  private static final int OUTLIERS = Node.CAPACITY * 3 / 10;

  /** Moves out the slots farthest from the node's centre, the nearest of them first. */
  static Division outliers(Draft node) {
    IntBox all = node.bounds();
    int[] order = SlotOrder.by(node, slot -> Float.floatToRawIntBits(spread(node, slot, all)));
    return of(node, order, node.size() - OUTLIERS);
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
  static Division split(Draft node) {
    Sweep best = sweep(node, 0);
    for (int axis = 1; axis < 3; axis++) {
      Sweep sweep = sweep(node, axis);
      if (sweep.margins < best.margins) {
        best = sweep;
      }
    }
    return of(node, best.order, best.cut);
  }

  private static Sweep sweep(Draft node, int axis) {
    Sweep sweep = new Sweep();
    sweep.tryCuts(node, SlotOrder.by(node, slot -> node.min(slot, axis)));
    sweep.tryCuts(node, SlotOrder.by(node, slot -> node.max(slot, axis)));
    return sweep;
  }

  private static Division of(Draft node, int[] order, int cut) {
    return new Division(node.select(order, 0, cut), node.select(order, cut, order.length));
  }

  /** The best cut so far along one axis, and the sum of the margins of all that were tried. */
  private static final class Sweep {
    private double margins;
    private double overlap = Double.POSITIVE_INFINITY;
    private double area = Double.POSITIVE_INFINITY;
    private int[] order = {};
    private int cut;

    void tryCuts(Draft node, int[] sorted) {
      int size = sorted.length;
      IntBox[] tails = new IntBox[size];
      tails[size - 1] = node.box(sorted[size - 1]);
      for (int i = size - 2; i >= LEAST_PART; i--) {
        tails[i] = tails[i + 1].union(node.box(sorted[i]));
      }
      IntBox head = node.box(sorted[0]);
      for (int i = 1; i <= size - LEAST_PART; i++) {
        if (i >= LEAST_PART) {
          tryCut(sorted, i, head, tails[i]);
        }
        head = head.union(node.box(sorted[i]));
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
