package dev.terrella.query.filter;

import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.index.Patch;
import dev.terrella.sphere.index.Proximity;
import dev.terrella.sphere.locate.RayCast;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.shape.Chain;
import java.util.ArrayList;
import java.util.List;

/** Finds a window's circles. Each reaches from its centre to just short of the nearest edge. */
class CircleFinder {
  /** A circle with less than this share of the window's radius is not worth its test. */
  private static final double SMALLEST = 0.02;

  private static final int MOST_HOLE_CIRCLES = 8;

  /** Up to this many vertices, the circle around the window is measured to each one. */
  private static final int MEASURED_VERTICES = 1024;

  final Shape shape;
  private final Patch root;
  private final Cap around;
  private final List<Cap> inside = new ArrayList<>();
  private final List<Cap> outside = new ArrayList<>();
  private int holesTried;

  CircleFinder(Shape shape) {
    this.shape = shape;
    root = shape.root();
    Cap arcs = measureAround();
    around = arcs.withChord(arcs.chord() + shape.strayChord());
  }

  private Cap measureAround() {
    if (root.chord >= Cap.CONVEX_CHORD || shape.vertexCount() > MEASURED_VERTICES) {
      return root.cap();
    }
    double chord = Math.sqrt(Proximity.farthestChordSquared(root, root.x, root.y, root.z, 0));
    return root.cap().withChord(chord + Cap.PADDING);
  }

  final Circles find() {
    if (!shape.hasRings()) {
      return new Circles(inside, outside, around);
    }
    tryCentre(around.centre());
    if (inside.isEmpty() || !Circles.isRound(inside.get(0), around)) {
      for (Vertex centre : CircleCentres.of(shape)) {
        tryCentre(centre);
      }
    }
    tryHoles(root);
    inside.sort((one, other) -> Double.compare(other.chord(), one.chord()));
    return new Circles(inside, outside, around);
  }

  /** Tries a centre that is likely to be inside the window. */
  void tryCentre(Vertex centre) {
    tryClear(centre);
  }

  final void keepInside(Vertex centre, double clearChord) {
    keep(inside, centre, clearChord);
  }

  /** Tries a circle that no edge enters. It accepts or rejects, by where its centre is. */
  private void tryClear(Vertex centre) {
    boolean isInside = RayCast.of(shape, centre).isInsideArea();
    keep(isInside ? inside : outside, centre, Proximity.nearestChord(root, centre, true, 2));
  }

  private void keep(List<Cap> circles, Vertex centre, double clearChord) {
    double chord = clearChord - Cap.PADDING - shape.strayChord();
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
}
