package dev.terrella.sphere.overlay;

import dev.terrella.sphere.exact.Vertex;
import java.util.ArrayList;
import java.util.List;

/**
 * Nodes and labels some segments, and gathers the rings, lines and points that an operation keeps.
 */
final class Assembly {
  private final Operation operation;
  private final Graph graph;
  private final Labels first;
  private final Labels second;

  /** By half, whether the result's area is on its left. */
  private final boolean[] areas;

  /** By edge, whether it is in a ring or a line already. */
  private final boolean[] used;

  private Assembly(Operation operation, Segments segments, Regions regions) {
    this.operation = operation;
    Noder.Result noded = Noder.node(segments);
    graph = new Graph(segments);
    Labels[] both = Labels.of(graph, noded, regions);
    first = both[0];
    second = both[1];
    areas = new boolean[2 * graph.edgeCount];
    used = new boolean[graph.edgeCount];
    for (int half = 0; half < areas.length; half++) {
      areas[half] = operation.keeps(first.hasAreaOnLeft(half), second.hasAreaOnLeft(half));
    }
  }

  static Parts of(Operation operation, Segments segments, Regions regions) {
    Assembly assembly = new Assembly(operation, segments, regions);
    List<Vertex[]> rings = assembly.rings();
    boolean everywhere = rings.isEmpty() && assembly.areas.length > 0 && assembly.areas[0];
    return new Parts(
        everywhere ? List.of(Face.GLOBE) : Nesting.faces(rings),
        assembly.lines(),
        operation == Operation.INTERSECTION ? assembly.touches() : List.of());
  }

  private boolean isBoundary(int half) {
    return areas[half] && !areas[half ^ 1];
  }

  /** Walks with the area on the left, and closes a ring whenever the walk meets itself. */
  private List<Vertex[]> rings() {
    List<Vertex[]> rings = new ArrayList<>();
    int[] path = new int[graph.edgeCount + 1];
    int[] places = new int[graph.segments.vertexCount];
    for (int start = 0; start < areas.length; start++) {
      if (used[start >> 1] || !isBoundary(start)) {
        continue;
      }
      path[0] = graph.origin(start);
      places[path[0]] = 0;
      int size = 1;
      for (int half = start; !used[half >> 1]; half = following(half)) {
        used[half >> 1] = true;
        int vertex = graph.origin(half ^ 1);
        int place = places[vertex];
        if (place < size && path[place] == vertex) {
          rings.add(ring(path, place, size));
          size = place + 1;
        } else {
          places[vertex] = size;
          path[size++] = vertex;
        }
      }
    }
    return rings;
  }

  /** Takes the sharpest turn to the left, so that areas that touch at a point stay apart. */
  private int following(int half) {
    int vertex = graph.origin(half ^ 1);
    int place = graph.placeOf(half ^ 1);
    do {
      place = (place == graph.starts[vertex] ? graph.starts[vertex + 1] : place) - 1;
    } while (!isBoundary(graph.around[place]));
    return graph.around[place];
  }

  /** Starts at the oldest vertex, so that a ring which nothing cut starts where it did. */
  private Vertex[] ring(int[] path, int from, int to) {
    int at = from;
    for (int i = from; i < to; i++) {
      at = path[i] < path[at] ? i : at;
    }
    Vertex[] ring = new Vertex[to - from + 1];
    for (int i = 0; i < ring.length; i++) {
      ring[i] = graph.segments.vertices[path[at]];
      at = at + 1 == to ? from : at + 1;
    }
    return ring;
  }

  /** Follows the segments, so that lines keep their order and direction. */
  private List<Vertex[]> lines() {
    List<Vertex[]> lines = new ArrayList<>();
    List<Vertex> line = new ArrayList<>();
    int end = -1;
    for (int half : graph.halves) {
      if (used[half >> 1]
          || areas[half]
          || !operation.keeps(first.holds(half), second.holds(half))) {
        continue;
      }
      used[half >> 1] = true;
      if (graph.origin(half) != end) {
        finish(line, lines);
        line.add(graph.start(half));
      }
      line.add(graph.start(half ^ 1));
      end = graph.origin(half ^ 1);
    }
    finish(line, lines);
    return lines;
  }

  static void finish(List<Vertex> line, List<Vertex[]> lines) {
    if (!line.isEmpty()) {
      lines.add(line.toArray(new Vertex[0]));
      line.clear();
    }
  }

  /** Returns the vertices that both operands have, and that no edge of the result ends at. */
  private List<Vertex> touches() {
    List<Vertex> points = new ArrayList<>();
    for (int vertex = 0; vertex < graph.segments.vertexCount; vertex++) {
      boolean inFirst = false;
      boolean inSecond = false;
      boolean covered = false;
      for (int at = graph.starts[vertex]; at < graph.starts[vertex + 1] && !covered; at++) {
        int half = graph.around[at];
        covered = used[half >> 1] || areas[half];
        inFirst |= first.holds(half);
        inSecond |= second.holds(half);
      }
      if (inFirst && inSecond && !covered) {
        points.add(graph.segments.vertices[vertex]);
      }
    }
    return points;
  }
}
