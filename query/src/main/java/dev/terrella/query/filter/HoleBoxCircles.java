package dev.terrella.query.filter;

import dev.terrella.query.question.Nearness;
import dev.terrella.query.table.Grid;
import dev.terrella.rtree.IntBox;
import dev.terrella.rtree.Node;
import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.bound.Rect;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.figure.Figure;
import dev.terrella.sphere.figure.ShapeFigure;
import dev.terrella.sphere.index.Patch;
import dev.terrella.sphere.index.Proximity;
import dev.terrella.sphere.locate.RayCast;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.shape.Placement;
import java.util.ArrayList;
import java.util.List;

/** Hole boxes: each circle reaches the shell, and accepts what meets the box of no hole in it. */
record HoleBoxCircles(Circles circles, HoleBoxes holes) implements CircleWay {
  /** Looks past the holes, to the shell. */
  private static final class WholeCircleFinder extends CircleFinder {
    WholeCircleFinder(Shape shape) {
      super(shape);
    }

    @Override
    void tryCentre(Vertex centre) {
      if (RayCast.isInsideShells(shape, centre)) {
        keepInside(centre, Proximity.nearestChord(shape.root(), centre, false, 2));
      } else {
        super.tryCentre(centre);
      }
    }
  }

  /** Finds a window's circles. If no hole reaches one, they are as good as shrunk. */
  static CircleWay find(Figure figure) {
    if (!(figure instanceof ShapeFigure)) {
      return ShrunkCircles.find(figure);
    }
    Shape shape = figure.shape();
    Circles circles = new WholeCircleFinder(shape).find();
    List<IntBox> holes = new ArrayList<>();
    collectHoles(shape, shape.root(), circles.inside, holes);
    return holes.isEmpty()
        ? new ShrunkCircles(circles)
        : new HoleBoxCircles(circles, new HoleBoxes(holes));
  }

  /** Collects every hole that reaches a circle, also one that only straddles its rim. */
  private static void collectHoles(Shape shape, Patch patch, List<Cap> inside, List<IntBox> holes) {
    boolean reached = false;
    for (Cap circle : inside) {
      reached |=
          patch.reaches(circle.x(), circle.y(), circle.z(), circle.chord() + shape.strayChord());
    }
    if (!reached) {
      return;
    }
    if (patch.chain == null) {
      for (Patch child : patch.children()) {
        collectHoles(shape, child, inside, holes);
      }
    } else if (patch.chain.isSmallHole()) {
      Rect range = Rect.around(shape.coordinates(), patch.first, patch.last);
      holes.add(Grid.outward(range.isCompact() ? range.boxOfArcs() : patch.cap().box()));
    }
  }

  @Override
  public Placement place(Node node, int box) {
    Placement placement = circles.place(node, box);
    return placement == Placement.INSIDE && holes.meet(node, box)
        ? circles.placeOutside(node, box)
        : placement;
  }

  /** The circles inside do not grow, as they would reach holes that have no box. */
  @Override
  public CircleWay near(Nearness nearness) {
    return new HoleBoxCircles(circles.withOutsideShrunk(nearness), holes);
  }

  @Override
  public String describe() {
    return circles.describe() + ", with the boxes of " + holes.size() + " holes";
  }
}
