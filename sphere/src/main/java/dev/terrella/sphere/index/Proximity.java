package dev.terrella.sphere.index;

import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Vertex;

/** How near a shape's edges and points come to a place, on the unit sphere. Seams count. */
public final class Proximity {
  private Proximity() {}

  /** Tells whether nothing under a patch comes within a chord of a point. */
  public static boolean isClear(Patch patch, double x, double y, double z, double chord) {
    if (!patch.reaches(x, y, z, chord)) {
      return true;
    }
    if (patch.isLeaf()) {
      double reach = chord + Cap.PADDING;
      for (Edge edge : patch.edges()) {
        if (edge.chordSquared(x, y, z) <= reach * reach) {
          return false;
        }
      }
      return true;
    }
    for (Patch child : patch.children()) {
      if (!isClear(child, x, y, z, chord)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the chord to the nearest edge, with or without small holes, or the limit if that is
   * less.
   */
  public static double nearestChord(Patch patch, Vertex point, boolean withHoles, double limit) {
    if (!patch.reaches(point.x, point.y, point.z, limit)
        || (patch.chain != null && !withHoles && patch.chain.isSmallHole())) {
      return limit;
    }
    if (patch.isLeaf()) {
      double squared = limit * limit;
      for (Edge edge : patch.edges()) {
        squared = Math.min(squared, edge.chordSquared(point.x, point.y, point.z));
      }
      return Math.sqrt(squared);
    }
    Patch[] children = patch.children();
    Patch closest = children[0];
    for (Patch child : children) {
      if (child.chordSquaredTo(point.x, point.y, point.z)
          < closest.chordSquaredTo(point.x, point.y, point.z)) {
        closest = child;
      }
    }
    double nearest = nearestChord(closest, point, withHoles, limit);
    for (Patch child : children) {
      if (child != closest) {
        nearest = nearestChord(child, point, withHoles, nearest);
      }
    }
    return nearest;
  }

  /** Returns the squared chord to the farthest vertex, or a known one if that is greater. */
  public static double farthestChordSquared(
      Patch patch, double x, double y, double z, double known) {
    double reach = Math.sqrt(patch.chordSquaredTo(x, y, z)) + patch.chord;
    double farthest = known;
    if (reach * reach <= known) {
      return known;
    }
    if (patch.isLeaf()) {
      Edge[] edges = patch.edges();
      for (Edge edge : edges) {
        farthest = Math.max(farthest, edge.a.chordSquared(x, y, z));
      }
      return Math.max(farthest, edges[edges.length - 1].b.chordSquared(x, y, z));
    }
    for (Patch child : patch.children()) {
      farthest = farthestChordSquared(child, x, y, z, farthest);
    }
    return farthest;
  }
}
