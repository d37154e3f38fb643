package dev.terrella.query.table;

import dev.terrella.rtree.IntBox;
import dev.terrella.rtree.Node;
import dev.terrella.sphere.bound.Box;
import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.exact.Vertex;

/** Carries boxes of unit vectors to the R-tree's integers. One step is about 6 mm. */
public final class Grid {
  public static final double STEPS = 1e9;

  /** The size of a step. */
  static final double STEP = 1 / STEPS;

  /** A stored box reaches at most this many steps beyond the exact box of its edges. */
  public static final int SLACK_STEPS = 2;

  private Grid() {}

  /** Returns a box that holds the given one, with its rounding error. */
  public static IntBox outward(Box box) {
    return new IntBox(
        below(box.minX()),
        below(box.minY()),
        below(box.minZ()),
        above(box.maxX()),
        above(box.maxY()),
        above(box.maxZ()));
  }

  public static Box box(IntBox box) {
    return new Box(
        box.minX() * STEP,
        box.minY() * STEP,
        box.minZ() * STEP,
        box.maxX() * STEP,
        box.maxY() * STEP,
        box.maxZ() * STEP);
  }

  /** Returns a probe for the boxes within a chord of a box. */
  public static Node.Probe near(IntBox box, double chord) {
    return Node.Probe.meeting(outward(box(box).grown(chord)));
  }

  /** Returns the circle that circumscribes the box of a slot or a group. */
  public static Cap cap(Node node, int box) {
    return box(node.box(box)).cap();
  }

  /** Returns the squared chord from a point to the box of a slot or a group. */
  public static double chordSquared(Node node, int box, Vertex point) {
    return gapSquared(node, box, 0, point.x)
        + gapSquared(node, box, 1, point.y)
        + gapSquared(node, box, 2, point.z);
  }

  private static double gapSquared(Node node, int box, int axis, double value) {
    return squareIfPositive(node.min(box, axis) * STEP - value)
        + squareIfPositive(value - node.max(box, axis) * STEP);
  }

  /** Has no branch to mispredict. */
  public static double squareIfPositive(double value) {
    double positive = (value + Math.abs(value)) * 0.5;
    return positive * positive;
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
  public static IntBox grown(IntBox box, int steps) {
    return new IntBox(
        box.minX() - steps,
        box.minY() - steps,
        box.minZ() - steps,
        box.maxX() + steps,
        box.maxY() + steps,
        box.maxZ() + steps);
  }
}
