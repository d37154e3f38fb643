package dev.terrella.sphere.index;

import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Longitudes;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.shape.Coordinates;

/**
 * Finds what lies in a sliver: the space between a parallel and the short arc that stands for a
 * piece of it. The arc bulges toward the pole, so only there can it misplace a point.
 */
public final class Slivers {
  /** No sliver is deeper than this: about 1 m. */
  public static final double DEEPEST_CHORD = 1.6e-7;

  /** Receives a point, and the first vertex of an edge whose sliver may hold it. */
  public interface Listener {
    void inSliver(int edge, double lon, double lat);
  }

  private Slivers() {}

  /**
   * Tells whether the edge from a vertex joins two points of a parallel that is no great circle.
   */
  public static boolean hasSliver(Coordinates coordinates, int edge) {
    double lat = coordinates.lat(edge);
    return lat == coordinates.lat(edge + 1)
        && lat != 0
        && Math.abs(lat) != 90
        && coordinates.lon(edge) != coordinates.lon(edge + 1);
  }

  /** Reports the edges under a patch whose slivers may hold a point. */
  public static void find(Patch patch, Vertex point, Listener listener) {
    if (!patch.reaches(point.x, point.y, point.z, DEEPEST_CHORD)) {
      return;
    }
    if (patch.isLeaf()) {
      scan(patch.coordinates, patch.first, patch.last, point, listener);
      return;
    }
    for (Patch child : patch.children()) {
      find(child, point, listener);
    }
  }

  /** Reports the edges between two vertices of a chain whose slivers may hold a point. */
  public static void scan(
      Coordinates coordinates, int first, int last, Vertex point, Listener listener) {
    for (int edge = first; edge < last; edge++) {
      if (hasSliver(coordinates, edge) && mayHold(coordinates, edge, point.lon, point.lat)) {
        listener.inSliver(edge, point.lon, point.lat);
      }
    }
  }

  /** Reports the vertices under one patch that may be in the slivers under another. */
  public static void find(Patch edges, Patch vertices, Listener listener) {
    if (!edges.reaches(vertices.x, vertices.y, vertices.z, vertices.chord + DEEPEST_CHORD)) {
      return;
    }
    if (edges.isLeaf()) {
      if (hasAnySliver(edges.coordinates, edges.first, edges.last)) {
        follow(edges, vertices, listener);
      }
    } else if (vertices.isLeaf() || edges.chord >= vertices.chord) {
      for (Patch child : edges.children()) {
        find(child, vertices, listener);
      }
    } else {
      for (Patch child : vertices.children()) {
        find(edges, child, listener);
      }
    }
  }

  /** Tells whether any edge between two vertices of a chain has a sliver. */
  public static boolean hasAnySliver(Coordinates coordinates, int first, int last) {
    for (int edge = first; edge < last; edge++) {
      if (hasSliver(coordinates, edge)) {
        return true;
      }
    }
    return false;
  }

  private static void follow(Patch leaf, Patch vertices, Listener listener) {
    if (!vertices.isLeaf()) {
      for (Patch child : vertices.children()) {
        if (leaf.reaches(child.x, child.y, child.z, child.chord + DEEPEST_CHORD)) {
          follow(leaf, child, listener);
        }
      }
      return;
    }
    for (int edge = leaf.first; edge < leaf.last; edge++) {
      if (hasSliver(leaf.coordinates, edge)) {
        for (int vertex = vertices.first; vertex <= vertices.last; vertex++) {
          double lon = vertices.coordinates.lon(vertex);
          double lat = vertices.coordinates.lat(vertex);
          if (mayHold(leaf.coordinates, edge, lon, lat)) {
            listener.inSliver(edge, lon, lat);
          }
        }
      }
    }
  }

  /** The parallel counts as part of the sliver. The meridians of the edge's ends do not. */
  private static boolean mayHold(Coordinates coordinates, int edge, double lon, double lat) {
    double parallel = coordinates.lat(edge);
    double polewardDegrees = parallel > 0 ? lat - parallel : parallel - lat;
    if (polewardDegrees < 0 || Math.abs(lat) == 90) {
      return false;
    }
    double from = coordinates.lon(edge);
    double to = coordinates.lon(edge + 1);
    return polewardDegrees <= Edge.bulgeDegrees(from, to)
        && lon != from
        && lon != to
        && ((lon < from) != (lon < to)) != Longitudes.jumps(from, to);
  }
}
