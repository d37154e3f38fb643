package dev.terrella.sphere.build;

import org.locationtech.jts.geom.CoordinateSequence;

/** The way that an edge takes between its ends. */
public enum Course {
  /** The shorter great-circle arc. */
  ARC,
  /** A straight line of the flat map. */
  STRAIGHT,
  /** The top or bottom of a map frame: a whole parallel, between two meridians. */
  FRAME;

  /** Returns the course of the edge from a vertex of a line or ring. */
  public static Course of(CoordinateSequence chain, int edge, boolean ring, boolean straightEdges) {
    if (respells(chain, edge)
        && leavesAlongMeridian(chain, edge, -1, ring)
        && leavesAlongMeridian(chain, edge + 1, 1, ring)) {
      return FRAME;
    }
    return straightEdges ? STRAIGHT : ARC;
  }

  /**
   * Tells whether the edge from a vertex joins two spellings of one point, such as 180 and -180.
   */
  private static boolean respells(CoordinateSequence chain, int edge) {
    double span = Math.abs(chain.getX(edge + 1) - chain.getX(edge));
    return (span == 360 || span == 720) && chain.getY(edge) == chain.getY(edge + 1);
  }

  private static boolean leavesAlongMeridian(
      CoordinateSequence chain, int vertex, int step, boolean ring) {
    int at = vertex;
    for (int seen = 1; seen < chain.size(); seen++) {
      at += step;
      if (at < 0 || at == chain.size()) {
        if (!ring) {
          return false;
        }
        at = Math.floorMod(at, chain.size());
      }
      if (chain.getX(at) != chain.getX(vertex) || chain.getY(at) != chain.getY(vertex)) {
        return chain.getX(at) == chain.getX(vertex);
      }
    }
    return false;
  }
}
