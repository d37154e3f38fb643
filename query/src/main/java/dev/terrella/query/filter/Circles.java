package dev.terrella.query.filter;

import dev.terrella.query.question.Nearness;
import dev.terrella.query.table.Grid;
import dev.terrella.rtree.Node;
import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.shape.Placement;
import java.util.ArrayList;
import java.util.List;

/**
 * Circles that settle a box with a few multiplications: those inside the window, those outside it,
 * and one around it. A circle is the ball of its chord, so a box is in it if its farthest corner
 * is. Immutable.
 */
public final class Circles {
  static final Circles NONE = new Circles(List.of(), List.of(), Cap.WHOLE);

  private static final int FIELDS = 4;

  /** A circle with this share of the window's radius leaves nothing for others. */
  private static final double ROUND = 0.9;

  /** The circles in the window's interior, but for any holes with a box. */
  public final List<Cap> inside;

  /** The circles in holes or outside the shell. */
  public final List<Cap> outside;

  private final Cap around;

  /** The centre and squared chord, in steps of the grid, of those inside and then those outside. */
  private final double[] balls;

  private final int insideEnd;

  Circles(List<Cap> inside, List<Cap> outside, Cap around) {
    this.inside = inside;
    this.outside = outside;
    this.around = around;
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
   * Returns these with the circles inside grown by a distance, so that they accept what is near.
   */
  Circles withInsideGrown(Nearness nearness) {
    double within = nearness.globe().chordSurelyWithin(nearness.metres());
    List<Cap> larger = new ArrayList<>();
    for (Cap cap : inside) {
      double radians = Cap.radiansOf(cap.chord()) + Cap.radiansOf(Math.max(0, within));
      larger.add(cap.withChord(Math.max(cap.chord(), Cap.chordOf(radians) - Cap.PADDING)));
    }
    return new Circles(larger, outside, around);
  }

  /** Returns these changed so that they reject only what is beyond a distance from the window. */
  Circles withOutsideShrunk(Nearness nearness) {
    double beyond = nearness.chordSurelyBeyond();
    List<Cap> smaller = new ArrayList<>();
    for (Cap cap : outside) {
      if (cap.chord() > beyond) {
        smaller.add(cap.withChord(cap.chord() - beyond));
      }
    }
    return new Circles(inside, smaller, nearness.reachOf(around));
  }

  /** Tells whether the first circle leaves only a thin rim of the window. */
  public boolean fillWindow() {
    return !inside.isEmpty() && isRound(inside.get(0), around);
  }

  static boolean isRound(Cap inside, Cap around) {
    return inside.chord() >= ROUND * around.chord();
  }

  boolean isEmpty() {
    return balls.length == 0;
  }

  String describe() {
    return inside.size() + " accepting and " + outside.size() + " rejecting circles";
  }

  /** Places the box of a slot or a group. */
  Placement place(Node node, int box) {
    return isEmpty() && around.chord() > 2 ? Placement.UNSURE : place(node, box, 0);
  }

  /** Places a box by the circles that reject, alone. */
  Placement placeOutside(Node node, int box) {
    return place(node, box, insideEnd);
  }

  private Placement place(Node node, int box, int firstBall) {
    double halfX = (node.max(box, 0) - node.min(box, 0)) * 0.5;
    double halfY = (node.max(box, 1) - node.min(box, 1)) * 0.5;
    double halfZ = (node.max(box, 2) - node.min(box, 2)) * 0.5;
    double x = node.min(box, 0) + halfX;
    double y = node.min(box, 1) + halfY;
    double z = node.min(box, 2) + halfZ;
    for (int at = firstBall; at < balls.length; at += FIELDS) {
      double farthest =
          square(Math.abs(x - balls[at]) + halfX)
              + square(Math.abs(y - balls[at + 1]) + halfY)
              + square(Math.abs(z - balls[at + 2]) + halfZ);
      if (farthest < balls[at + 3]) {
        return at < insideEnd ? Placement.INSIDE : Placement.OUTSIDE;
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
