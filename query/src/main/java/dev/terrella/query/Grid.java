package dev.terrella.query;

import dev.terrella.rtree.IntBox;
import dev.terrella.sphere.Box;

/** Carries boxes of unit vectors to the R-tree's integers. One step is about 6 mm. */
final class Grid {
  static final double STEPS = 1e9;

  /** The size of a step. */
  static final double STEP = 1 / STEPS;

  /** A stored box reaches at most this many steps beyond the exact box of its edges. */
  static final int SLACK_STEPS = 2;

  private Grid() {}

  /** Returns a box that holds the given one, with its rounding error. */
  static IntBox outward(Box box) {
    return new IntBox(
        below(box.minX()),
        below(box.minY()),
        below(box.minZ()),
        above(box.maxX()),
        above(box.maxY()),
        above(box.maxZ()));
  }

  private static int below(double value) {
    return (int) Math.floor((value - Box.ERROR) * STEPS);
  }

  private static int above(double value) {
    return (int) Math.ceil((value + Box.ERROR) * STEPS);
  }

  /**
   * Moves each side out by some steps. A negative number moves them in, perhaps past each other.
   */
  static IntBox grown(IntBox box, int steps) {
    return new IntBox(
        box.minX() - steps,
        box.minY() - steps,
        box.minZ() - steps,
        box.maxX() + steps,
        box.maxY() + steps,
        box.maxZ() + steps);
  }
}
