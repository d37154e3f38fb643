package dev.terrella.query.question;

import static dev.terrella.sphere.shape.Location.BOUNDARY;
import static dev.terrella.sphere.shape.Location.EXTERIOR;
import static dev.terrella.sphere.shape.Location.INTERIOR;

import dev.terrella.sphere.relate.Condition;
import dev.terrella.sphere.relate.Conditions;
import dev.terrella.sphere.relate.Matrix;
import dev.terrella.sphere.relate.Verdict;
import dev.terrella.sphere.shape.Location;
import dev.terrella.sphere.shape.Placement;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a relation between a stored shape and the window. What each filter's finding means for
 * the relation is worked out here, once, from its patterns alone. Thread-safe.
 */
public final class Topology implements Question {
  public static final Topology INTERSECTS = new Topology(Conditions.INTERSECTS);

  public final Condition condition;

  /** The answer for a shape in the interior of the window's area. */
  public final Verdict whenInside;

  /** The answer for a shape that shares no point with the window. */
  public final Verdict whenApart;

  /** The answer for a shape that shares some point with the window. */
  public final Verdict whenMeeting;

  /** The answer for any shape, if the window is empty. */
  public final Verdict whenWindowIsEmpty;

  /** Whether the relation needs all of the shape to be in the window. */
  public final boolean needsWithin;

  private final Verdict[] whenPointIs = new Verdict[3];
  private final Verdict[] whenAnchorIs = new Verdict[3];
  private volatile @Nullable Topology reversed;

  public Topology(Condition condition) {
    this.condition = condition;
    int outsideShape = Matrix.ALL & Matrix.row(EXTERIOR);
    whenInside =
        condition.decide(
            Matrix.cell(INTERIOR, INTERIOR, 0) | Matrix.cell(EXTERIOR, INTERIOR, 2),
            (Matrix.ALL & Matrix.column(INTERIOR)) | outsideShape);
    whenApart =
        condition.decide(
            Matrix.cell(INTERIOR, EXTERIOR, 0)
                | Matrix.cell(EXTERIOR, INTERIOR, 0)
                | Matrix.cell(EXTERIOR, EXTERIOR, 2),
            (Matrix.ALL & Matrix.column(EXTERIOR)) | outsideShape);
    whenWindowIsEmpty =
        condition.decide(Matrix.cell(INTERIOR, EXTERIOR, 0), Matrix.ALL & Matrix.column(EXTERIOR));
    for (Location location : new Location[] {INTERIOR, BOUNDARY, EXTERIOR}) {
      int point = Matrix.cell(INTERIOR, location, 0);
      whenPointIs[location.index] = condition.decide(point, point | outsideShape);
      whenAnchorIs[location.index] =
          agreed(
              condition.decide(point, Matrix.ALL),
              condition.decide(Matrix.cell(BOUNDARY, location, 0), Matrix.ALL));
    }
    whenMeeting = agreed(whenAnchorIs(INTERIOR), whenAnchorIs(BOUNDARY));
    needsWithin = condition.decide(Matrix.cell(INTERIOR, EXTERIOR, 0), Matrix.ALL) == Verdict.NO;
  }

  private static Verdict agreed(Verdict one, Verdict other) {
    return one == other ? one : Verdict.UNSURE;
  }

  public Verdict when(Placement placement) {
    return placement == Placement.UNSURE
        ? Verdict.UNSURE
        : placement == Placement.INSIDE ? whenInside : whenApart;
  }

  /** Returns the answer for a shape that is one point, at a location in the window. */
  public Verdict whenPointIs(Location location) {
    return whenPointIs[location.index];
  }

  /** Returns the answer for a shape with some point at a location in the window. */
  public Verdict whenAnchorIs(Location location) {
    return whenAnchorIs[location.index];
  }

  /** Returns the relation that holds just where this does not, if it is one of meeting at all. */
  public @Nullable Topology opposite() {
    if (condition == Conditions.DISJOINT) {
      return INTERSECTS;
    }
    return condition == Conditions.INTERSECTS ? new Topology(Conditions.DISJOINT) : null;
  }

  /** Tells whether boxes alone can say anything of the relation. */
  public boolean suitsBoxes() {
    return whenApart != Verdict.UNSURE;
  }

  @Override
  public Topology reversed() {
    Topology known = reversed;
    if (known == null) {
      known = new Topology(condition.transposed());
      reversed = known;
    }
    return known;
  }
}
