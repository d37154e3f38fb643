package dev.terrella.query.filter;

import dev.terrella.query.table.Grid;
import dev.terrella.rtree.IntBox;
import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.bound.Rect;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.figure.CircleFigure;
import dev.terrella.sphere.figure.Figure;
import dev.terrella.sphere.figure.ShapeFigure;
import dev.terrella.sphere.index.Patch;
import dev.terrella.sphere.index.Proximity;
import dev.terrella.sphere.locate.RayCast;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.shape.Chain;
import java.util.ArrayList;
import java.util.List;

/** Finds a window's circles. Each reaches from its centre to just short of the nearest edge. */
final class CircleFinder {
  /** A circle with less than this share of the window's radius is not worth its test. */
  private static final double SMALLEST = 0.02;

  private static final int MOST_HOLE_CIRCLES = 8;

  /** Up to this many vertices, the circle around the window is measured to each one. */
  private static final int MEASURED_VERTICES = 1024;

  private final Shape shape;
  private final Patch root;
  private final boolean boxesHoles;
  private final Cap around;
  private final List<Cap> inside = new ArrayList<>();
  private final List<Cap> outside = new ArrayList<>();
  private int holesTried;

  private CircleFinder(Shape shape, boolean boxesHoles) {
    this.shape = shape;
    this.boxesHoles = boxesHoles;
    root = shape.root();
    around = measureAround();
  }

  static Circles shrunk(Figure figure) {
    return find(figure, false);
  }

  static Circles whole(Figure figure) {
    return find(figure, true);
  }

  private static Circles find(Figure figure, boolean boxesHoles) {
    if (figure instanceof CircleFigure circle) {
      Cap inner = circle.inner();
      List<Cap> inside = inner.chord() > 0 ? List.of(inner) : List.of();
      return new Circles(inside, List.of(), circle.outer(), null);
    }
    return figure instanceof ShapeFigure
        ? new CircleFinder(figure.shape(), boxesHoles).find()
        : Circles.NONE;
  }

  private Cap measureAround() {
    if (root.chord >= Cap.CONVEX_CHORD || shape.vertexCount() > MEASURED_VERTICES) {
      return root.cap();
    }
    double chord = Math.sqrt(Proximity.farthestChordSquared(root, root.x, root.y, root.z, 0));
    return root.cap().withChord(chord + Cap.PADDING);
  }

  private Circles find() {
    if (!shape.hasRings()) {
      return new Circles(inside, outside, around, null);
    }
    tryInside(around.centre());
    if (inside.isEmpty() || !Circles.isRound(inside.get(0), around)) {
      for (Vertex centre : CircleCentres.of(shape)) {
        tryInside(centre);
      }
    }
    tryHoles(root);
    inside.sort((one, other) -> Double.compare(other.chord(), one.chord()));
    List<IntBox> holes = new ArrayList<>();
    if (boxesHoles) {
      collectHoles(root, holes);
    }
    return new Circles(inside, outside, around, holes.isEmpty() ? null : new HoleBoxes(holes));
  }

  private void tryInside(Vertex centre) {
    if (!boxesHoles || !RayCast.isInsideShells(shape, centre)) {
      tryClear(centre);
    } else {
      keep(inside, centre, Proximity.nearestChord(root, centre, false, 2));
    }
  }

  /** Tries a circle that no edge enters. It accepts or rejects, by where its centre is. */
  private void tryClear(Vertex centre) {
    boolean isInside = RayCast.of(shape, centre).isInsideArea();
    keep(isInside ? inside : outside, centre, Proximity.nearestChord(root, centre, true, 2));
  }

  private void keep(List<Cap> circles, Vertex centre, double clearChord) {
    double chord = clearChord - Cap.PADDING;
    if (chord <= SMALLEST * around.chord()) {
      return;
    }
    for (Cap kept : circles) {
      double apart = Math.sqrt(centre.chordSquared(kept.x(), kept.y(), kept.z()));
      if (apart + chord < kept.chord() + SMALLEST * around.chord()) {
        return;
      }
    }
    circles.add(new Cap(centre.x, centre.y, centre.z, chord));
  }

  private void tryHoles(Patch patch) {
    if (patch.chord < 2 * SMALLEST * around.chord() || holesTried == MOST_HOLE_CIRCLES) {
      return;
    }
    if (patch.chain == null) {
      for (Patch child : patch.children()) {
        tryHoles(child);
      }
    } else if (patch.chain.kind() == Chain.Kind.HOLE) {
      holesTried++;
      tryClear(patch.cap().centre());
    }
  }

  /** Collects every hole that reaches a circle, also one that only straddles its rim. */
  private void collectHoles(Patch patch, List<IntBox> holes) {
    boolean reached = false;
    for (Cap circle : inside) {
      reached |= patch.reaches(circle.x(), circle.y(), circle.z(), circle.chord());
    }
    if (!reached) {
      return;
    }
    if (patch.chain == null) {
      for (Patch child : patch.children()) {
        collectHoles(child, holes);
      }
    } else if (patch.chain.isSmallHole()) {
      Rect range = Rect.around(shape.coordinates(), patch.first, patch.last);
      holes.add(Grid.outward(range.isCompact() ? range.boxOfArcs() : patch.cap().box()));
    }
  }
}
