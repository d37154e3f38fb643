package dev.terrella.sphere.overlay;

import dev.terrella.sphere.exact.Vertex;

/**
 * Noded segments as a map: segments with the same ends are one edge, and the edges around each
 * vertex are in order. Edge e has two halves: 2e runs forward, and 2e + 1 back.
 */
final class Graph {
  final Segments segments;

  /** The half that each segment runs along. */
  final int[] halves;

  final int edgeCount;

  /** The halves that leave vertex v are from {@code starts[v]} on in {@link #around}. */
  final int[] starts;

  /** Halves by their origins, counter-clockwise. */
  final int[] around;

  private final int[] origins;

  Graph(Segments segments) {
    this.segments = segments;
    halves = new int[segments.count];
    origins = new int[2 * segments.count];
    starts = new int[segments.vertexCount + 2];
    edgeCount = mergeSegments();
    for (int vertex = 2; vertex < starts.length; vertex++) {
      starts[vertex] += starts[vertex - 1];
    }
    around = new int[2 * edgeCount];
    for (int half = 0; half < around.length; half++) {
      around[starts[origins[half] + 1]++] = half;
    }
    for (int vertex = 0; vertex < segments.vertexCount; vertex++) {
      if (starts[vertex + 1] - starts[vertex] > 2) {
        sortAround(vertex);
      }
    }
  }

  /** Each vertex lists its edges to older vertices, by their numbers plus one. */
  private int mergeSegments() {
    int[] heads = new int[segments.vertexCount];
    int[] next = new int[segments.count];
    int edges = 0;
    for (int i = 0; i < segments.count; i++) {
      int from = segments.from[i];
      int to = segments.to[i];
      int newer = Math.max(from, to);
      int edge = heads[newer] - 1;
      while (edge >= 0 && origins[2 * edge] + origins[2 * edge + 1] != from + to) {
        edge = next[edge] - 1;
      }
      if (edge < 0) {
        edge = edges++;
        origins[2 * edge] = from;
        origins[2 * edge + 1] = to;
        next[edge] = heads[newer];
        heads[newer] = edge + 1;
        starts[from + 2]++;
        starts[to + 2]++;
      }
      halves[i] = origins[2 * edge] == from ? 2 * edge : 2 * edge + 1;
    }
    return edges;
  }

  private void sortAround(int vertex) {
    int first = starts[vertex];
    double[] bearings = new double[starts[vertex + 1] - first];
    for (int i = 0; i < bearings.length; i++) {
      int half = around[first + i];
      double bearing = bearing(segments.vertices[vertex], start(half ^ 1));
      int at = i;
      for (; at > 0 && bearings[at - 1] > bearing; at--) {
        bearings[at] = bearings[at - 1];
        around[first + at] = around[first + at - 1];
      }
      bearings[at] = bearing;
      around[first + at] = half;
    }
  }

  /** Grows from 0 to 4 counter-clockwise. It is right to 1e-15, and noded edges differ by more. */
  private static double bearing(Vertex centre, Vertex toward) {
    Vector up = Vector.of(centre);
    Vector across = up.across();
    Vector way = Vector.between(centre, toward);
    double x = way.dot(across);
    double y = way.dot(up.cross(across));
    double share = x / (Math.abs(x) + Math.abs(y));
    return y >= 0 ? 1 - share : 3 + share;
  }

  int origin(int half) {
    return origins[half];
  }

  Vertex start(int half) {
    return segments.vertices[origins[half]];
  }

  /** Returns the place of a half in {@link #around}. */
  int placeOf(int half) {
    int place = starts[origins[half]];
    while (around[place] != half) {
      place++;
    }
    return place;
  }

  /** Returns the half from a vertex that has the way to a point in the sector on its left. */
  int halfBefore(int vertex, Vertex point) {
    Vertex centre = segments.vertices[vertex];
    double wanted = bearing(centre, point);
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int place = starts[vertex]; place < starts[vertex + 1]; place++) {
      double turn = wanted - bearing(centre, start(around[place] ^ 1));
      turn += turn < 0 ? 4 : 0;
      if (turn < least) {
        least = turn;
        best = around[place];
      }
    }
    return best;
  }
}
