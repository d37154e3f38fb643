package dev.terrella.query.filter;

import dev.terrella.query.table.Grid;
import dev.terrella.rtree.Node;
import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.shape.Placement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Circles that settle a box with a few multiplications: those inside the window, those outside it,
 * and one around it. A circle is the ball of its chord, so a box is in it if its farthest corner
 * is. Immutable.
 */
public final class Circles {
  static final Circles NONE = new Circles(List.of(), List.of(), Cap.WHOLE, null);

  private static final int FIELDS = 4;

  /** A circle with this share of the window's radius leaves nothing for others. */
  private static final double ROUND = 0.9;

  /** The circles in the window's interior, but for any holes with a box. */
  public final List<Cap> inside;

  /** The circles in holes or outside the shell. */
  public final List<Cap> outside;

  private final Cap around;
  private final @Nullable HoleBoxes holes;

  /** The centre and squared chord, in steps of the grid, of those inside and then those outside. */
  private final double[] balls;

  private final int insideEnd;

  Circles(List<Cap> inside, List<Cap> outside, Cap around, @Nullable HoleBoxes holes) {
    this.inside = inside;
    this.outside = outside;
    this.around = around;
    this.holes = holes;
    insideEnd = FIELDS * inside.size();
    balls = new double[insideEnd + FIELDS * outside.size()];
    for (int i = 0; i < balls.length / FIELDS; i++) {
      Cap cap = i < inside.size() ? inside.get(i) : outside.get(i - inside.size());
      balls[FIELDS * i] = cap.x() * Grid.STEPS;
      balls[FIELDS * i + 1] = cap.y() * Grid.STEPS;
      balls[FIELDS * i + 2] = cap.z() * Grid.STEPS;
      balls[FIELDS * i + 3] = square(cap.chord() * Grid.STEPS);
    }
  }

  /**
   * Returns circles for everything within a distance of the window.
   *
   * @param within points no farther apart than this chord are within the distance
   * @param beyond points farther apart than this chord are beyond it
   */
  Circles grown(double within, double beyond) {
    List<Cap> larger = new ArrayList<>();
    for (Cap cap : inside) {
      double radians = Cap.radiansOf(cap.chord()) + Cap.radiansOf(Math.max(0, within));
      double chord = holes != null ? cap.chord() : Cap.chordOf(radians) - Cap.PADDING;
      larger.add(cap.withChord(Math.max(cap.chord(), chord)));
    }
    List<Cap> smaller = new ArrayList<>();
    for (Cap cap : outside) {
      if (cap.chord() > beyond) {
        smaller.add(cap.withChord(cap.chord() - beyond));
      }
    }
    return new Circles(larger, smaller, around.withChord(around.chord() + beyond), holes);
  }

  /** Tells whether the first circle leaves only a thin rim of the window. */
  boolean fillWindow() {
    return !inside.isEmpty() && isRound(inside.get(0), around);
  }

  static boolean isRound(Cap inside, Cap around) {
    return inside.chord() >= ROUND * around.chord();
  }

  boolean isEmpty() {
    return balls.length == 0;
  }

  int holeCount() {
    return holes == null ? 0 : holes.size();
  }

  /** Places the box of a slot or a group. */
  Placement place(Node node, int box) {
    if (isEmpty() && around.chord() > 2) {
      return Placement.UNSURE;
    }
    double halfX = (node.max(box, 0) - node.min(box, 0)) * 0.5;
    double halfY = (node.max(box, 1) - node.min(box, 1)) * 0.5;
    double halfZ = (node.max(box, 2) - node.min(box, 2)) * 0.5;
    double x = node.min(box, 0) + halfX;
    double y = node.min(box, 1) + halfY;
    double z = node.min(box, 2) + halfZ;
    for (int at = 0; at < balls.length; at += FIELDS) {
      double farthest =
          square(Math.abs(x - balls[at]) + halfX)
              + square(Math.abs(y - balls[at + 1]) + halfY)
              + square(Math.abs(z - balls[at + 2]) + halfZ);
      if (farthest < balls[at + 3]) {
        if (at >= insideEnd) {
          return Placement.OUTSIDE;
        }
        if (holes == null || !holes.meet(node, box)) {
          return Placement.INSIDE;
        }
        at = insideEnd - FIELDS;
      }
    }
    double nearest =
        Grid.squareIfPositive(Math.abs(x - around.x() * Grid.STEPS) - halfX)
            + Grid.squareIfPositive(Math.abs(y - around.y() * Grid.STEPS) - halfY)
            + Grid.squareIfPositive(Math.abs(z - around.z() * Grid.STEPS) - halfZ);
    return nearest > square(around.chord() * Grid.STEPS) ? Placement.OUTSIDE : Placement.UNSURE;
  }

  private static double square(double value) {
    return value * value;
  }
}
