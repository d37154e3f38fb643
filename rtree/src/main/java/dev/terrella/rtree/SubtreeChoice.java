package dev.terrella.rtree;

/** The R*-tree's choice of the child that takes a new box. */
final class SubtreeChoice {
  /** How many of the children that would grow least are weighed by their overlap. */
  private static final int SHORTLIST = 6;

  private final double[] growth = new double[Node.CAPACITY];

  int choose(Draft node, IntBox box) {
    int holder = smallestHolder(node, box);
    if (holder >= 0) {
      return holder;
    }
    for (int slot = 0; slot < node.size(); slot++) {
      growth[slot] = Measure.area(node.box(slot).union(box)) - Measure.area(node.box(slot));
    }
    int best = 0;
    double leastOverlap = Double.POSITIVE_INFINITY;
    for (int tried = 0; tried < Math.min(SHORTLIST, node.size()) && leastOverlap > 0; tried++) {
      int slot = takeLeastGrowth(node.size());
      double overlap = addedOverlap(node, slot, box, leastOverlap);
      if (overlap < leastOverlap) {
        leastOverlap = overlap;
        best = slot;
      }
    }
    return best;
  }

  private static int smallestHolder(Draft node, IntBox box) {
    int best = -1;
    double leastArea = Double.POSITIVE_INFINITY;
    for (int slot = 0; slot < node.size(); slot++) {
      if (node.holds(slot, box)) {
        double area = Measure.area(node.box(slot));
        if (area < leastArea) {
          leastArea = area;
          best = slot;
        }
      }
    }
    return best;
  }

  private int takeLeastGrowth(int size) {
    int least = 0;
    for (int slot = 1; slot < size; slot++) {
      if (growth[slot] < growth[least]) {
        least = slot;
      }
    }
    growth[least] = Double.POSITIVE_INFINITY;
    return least;
  }

  /** Returns how much more a slot would overlap its siblings, or any value from the limit up. */
  private static double addedOverlap(Draft node, int slot, IntBox box, double limit) {
    IntBox before = node.box(slot);
    IntBox after = before.union(box);
    double added = 0;
    for (int other = 0; other < node.size() && added < limit; other++) {
      double overlap = other == slot ? 0 : Measure.overlap(after, node.box(other));
      if (overlap > 0) {
        added += overlap - Measure.overlap(before, node.box(other));
      }
    }
    return added;
  }
}
