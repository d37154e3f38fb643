package dev.terrella.sphere.build;

import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.exact.Degrees;
import dev.terrella.sphere.exact.Longitudes;
import dev.terrella.sphere.exact.Orientation;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.locate.RayCast;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Coordinates;
import dev.terrella.sphere.shape.Rules;

/** Chooses which side of a ring is its inside: by area, and never by turning angles. */
final class RingSide {
  /** Shares of the globe this close to a half are a tie. */
  private static final double TIE = 1e-12;

  /** The short arcs that follow a parallel change a ring's share of the globe by less than this. */
  private static final double DRAWING_ERROR = 1e-7;

  private RingSide() {}

  /** Returns the ring with its inside set. */
  static Chain choose(Chain ring, Coordinates coordinates, Path drawn, Rules rules) {
    boolean oriented = rules.oriented() && ring.kind() == Chain.Kind.SHELL;
    double flatShare = drawn.flatShare(rules.straightEdges());
    boolean larger = flatShare > 0.5 + TIE;
    Cap cap = Cap.aroundArcs(coordinates, ring.first(), ring.last());
    if (cap.chord() < Cap.CONVEX_CHORD) {
      if (oriented) {
        larger = isClockwise(ring, coordinates, cap.centre());
      }
      Vertex far = Vertex.toward(-cap.x(), -cap.y(), -cap.z());
      return with(ring, RayCast.isOddBelow(coordinates, ring, far) != larger, larger);
    }
    double share = shareBelow(ring, coordinates);
    if (oriented && Math.abs(share) > TIE) {
      return with(ring, share > 0, true);
    }
    double below = Math.abs(share) + correctionForCrossings(ring, coordinates);
    boolean halfOnBoth = Math.abs(below - 0.5) + Math.abs(flatShare - 0.5) <= DRAWING_ERROR;
    if (halfOnBoth || (rules.straightEdges() && !Double.isNaN(flatShare))) {
      // The ring is as it was drawn, so its inside is too.
      return with(ring, false, halfOnBoth || larger);
    }
    if (Math.abs(below - 0.5) <= TIE) {
      return with(ring, Double.isNaN(flatShare), true);
    }
    return with(ring, (below > 0.5) != larger, larger);
  }

  private static double correctionForCrossings(Chain ring, Coordinates coordinates) {
    double travelled = 0;
    for (int i = ring.first(); i < ring.last(); i++) {
      travelled += Math.abs(Longitudes.difference(coordinates.lon(i), coordinates.lon(i + 1)));
    }
    Sweep sweep = new Sweep(Sweep.Surface.GLOBE, travelled);
    for (int i = ring.first(); i < ring.last(); i++) {
      double from = coordinates.lon(i);
      double to = coordinates.lon(i + 1);
      sweep.add(
          from, coordinates.lat(i), to, coordinates.lat(i + 1), Longitudes.difference(from, to));
    }
    return sweep.correction();
  }

  private static Chain with(Chain ring, boolean holdsTop, boolean unbounded) {
    return new Chain(ring.kind(), ring.first(), ring.last(), ring.polygon(), holdsTop, unbounded);
  }

  /** A ring with no area, as far as rounding can tell, is not clockwise. */
  private static boolean isClockwise(Chain ring, Coordinates coordinates, Vertex centre) {
    double area = 0;
    double error = 0;
    Vertex from = coordinates.vertex(ring.first());
    for (int i = ring.first() + 1; i <= ring.last(); i++) {
      Vertex to = coordinates.vertex(i);
      area += Orientation.determinant(from, to, centre);
      error += 1e-15 * Math.sqrt(from.chordSquared(to.x, to.y, to.z));
      from = to;
    }
    return area < -error;
  }

  /**
   * Returns the share of the globe on the side away from the top of the cylinder: positive if that
   * side is on the ring's right.
   */
  private static double shareBelow(Chain ring, Coordinates coordinates) {
    double degrees = 0;
    for (int i = ring.first(); i < ring.last(); i++) {
      double span = Longitudes.difference(coordinates.lon(i), coordinates.lon(i + 1));
      double meanLat = (coordinates.lat(i) + coordinates.lat(i + 1)) / 2;
      double halfRise = (coordinates.lat(i + 1) - coordinates.lat(i)) / 2;
      double halfExcess =
          Degrees.atan2(
              Degrees.sin(span / 2) * Degrees.sin(meanLat),
              Degrees.cos(span / 2) * Degrees.cos(halfRise));
      degrees += span + 2 * halfExcess;
    }
    return degrees / 720;
  }
}
