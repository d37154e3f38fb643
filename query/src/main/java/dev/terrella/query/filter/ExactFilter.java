package dev.terrella.query.filter;

import dev.terrella.query.question.Nearness;
import dev.terrella.query.question.Topology;
import dev.terrella.query.table.EncodedShape;
import dev.terrella.query.table.ShapeTable;
import dev.terrella.rtree.Node;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.figure.CircleFigure;
import dev.terrella.sphere.figure.Figure;
import dev.terrella.sphere.figure.Figures;
import dev.terrella.sphere.figure.ShapeFigure;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.relate.Relate;
import dev.terrella.sphere.relate.Verdict;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Location;
import org.jspecify.annotations.Nullable;

/**
 * The last filter: the exact test on the globe. It reads a record only if its entry cannot tell.
 */
public final class ExactFilter {
  private final ShapeTable table;
  private final PreparedWindow window;
  private final Topology topology;
  private final @Nullable Nearness nearness;

  /** What these tests show of whether circles would have paid. */
  public final CircleOdds odds = new CircleOdds();

  public ExactFilter(
      ShapeTable table, PreparedWindow window, Topology topology, @Nullable Nearness nearness) {
    this.table = table;
    this.window = window;
    this.topology = topology;
    this.nearness = nearness;
  }

  public boolean test(Node leaf, int slot) {
    if (nearness != null && areAnchorsNear(nearness, leaf, slot)) {
      return true;
    } else if (nearness != null || window.point != null) {
      return test(table.shape(leaf, slot));
    }
    Location location = window.figure().locate(ShapeTable.anchor(leaf, slot));
    Verdict verdict =
        ShapeTable.has(leaf, slot, EncodedShape.POINT)
            ? topology.whenPointIs(location)
            : topology.whenAnchorIs(location);
    if (verdict != Verdict.UNSURE) {
      odds.note(false);
      return verdict == Verdict.YES;
    }
    boolean holds = test(table.shape(leaf, slot));
    Verdict ifClear = location == Location.EXTERIOR ? topology.whenApart : topology.whenInside;
    odds.note(ifClear == (holds ? Verdict.YES : Verdict.NO));
    return holds;
  }

  /** In a join, the points in the two entries are often near enough by themselves. */
  private boolean areAnchorsNear(Nearness near, Node leaf, int slot) {
    if (window.anchor == null || ShapeTable.has(leaf, slot, EncodedShape.POINT)) {
      return false;
    }
    Vertex anchor = ShapeTable.anchor(leaf, slot);
    double chord = near.globe().chordSurelyWithin(near.metres());
    return chord > 0 && window.anchor.chordSquared(anchor.x, anchor.y, anchor.z) < chord * chord;
  }

  /** Tests a shape that is not empty. */
  public boolean test(Shape shape) {
    if (window.isEmpty()) {
      return nearness == null && topology.condition.matches(Relate.matrix(shape, Shape.EMPTY));
    }
    if (nearness != null) {
      return window.figure().isWithin(nearness.globe(), shape, nearness.metres());
    }
    Vertex point = window.point;
    if (point != null) {
      Verdict verdict = topology.reversed().whenPointIs(shape.locate(point));
      if (verdict != Verdict.UNSURE) {
        return verdict == Verdict.YES;
      }
    }
    Figure figure = window.figure();
    if (shape.isPoint()) {
      Verdict verdict = topology.whenPointIs(figure.locate(shape.coordinates().vertex(0)));
      if (verdict != Verdict.UNSURE) {
        return verdict == Verdict.YES;
      }
    }
    if (figure instanceof CircleFigure circle) {
      boolean meets = circle.isWithin(circle.globe(), shape, 0);
      Verdict verdict = meets ? topology.whenMeeting : topology.whenApart;
      if (verdict != Verdict.UNSURE) {
        return verdict == Verdict.YES;
      }
      if (!shape.hasRings() && !shape.has(Chain.Kind.LINE)) {
        return topology.condition.matches(Figures.matrix(new ShapeFigure(shape), circle));
      }
    }
    return Relate.holds(shape, figure.shapeAgainst(shape), topology.condition);
  }
}
