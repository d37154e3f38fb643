package dev.terrella.sphere.overlay;

import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Vertex;
import java.util.Arrays;

/**
 * Arcs between numbered vertices, in the order of their chains. Each belongs to a part: a line or a
 * polygon of operand 0 or 1.
 */
final class Segments {
  /** The squared chord of 150°. Rounding moves the middle of a longer arc too far. */
  private static final double LONGEST_CHORD_SQUARED = 3.73;

  Vertex[] vertices;
  int vertexCount;
  int[] from;
  int[] to;
  int[] part;
  int count;

  Segments(int expected) {
    vertices = new Vertex[expected + 8];
    from = new int[expected + 8];
    to = new int[expected + 8];
    part = new int[expected + 8];
  }

  static int part(int operand, int polygon, boolean line) {
    return polygon << 2 | (line ? 2 : 0) | operand;
  }

  static int operand(int part) {
    return part & 1;
  }

  static boolean isLine(int part) {
    return (part & 2) != 0;
  }

  static int polygon(int part) {
    return part >> 2;
  }

  Vertex start(int segment) {
    return vertices[from[segment]];
  }

  Vertex end(int segment) {
    return vertices[to[segment]];
  }

  int addVertex(Vertex vertex) {
    if (vertexCount == vertices.length) {
      vertices = Arrays.copyOf(vertices, vertexCount + vertexCount / 2);
    }
    vertices[vertexCount] = vertex;
    return vertexCount++;
  }

  void add(int start, int end, int owner) {
    if (count == from.length) {
      from = Arrays.copyOf(from, count + count / 2);
      to = Arrays.copyOf(to, from.length);
      part = Arrays.copyOf(part, from.length);
    }
    from[count] = start;
    to[count] = end;
    part[count++] = owner;
  }

  /** Forgets the segments and keeps the vertices. The old arrays are left as they are. */
  void restart(int expected) {
    from = new int[expected + 8];
    to = new int[expected + 8];
    part = new int[expected + 8];
    count = 0;
  }

  /** Adds a line or a closed ring, in which no vertex repeats the one before. */
  void addChain(Vertex[] chain, int owner) {
    int first = addVertex(chain[0]);
    int previous = first;
    for (int i = 1; i < chain.length; i++) {
      Vertex vertex = chain[i];
      if (vertex.chordSquared(chain[i - 1].x, chain[i - 1].y, chain[i - 1].z)
          > LONGEST_CHORD_SQUARED) {
        int middle = addVertex(middle(chain[i - 1], vertex));
        add(previous, middle, owner);
        previous = middle;
      }
      int next = i == chain.length - 1 && vertex.sameAs(chain[0]) ? first : addVertex(vertex);
      add(previous, next, owner);
      previous = next;
    }
  }

  /** It is the same in either direction, so that a shared edge stays shared. */
  private static Vertex middle(Vertex a, Vertex b) {
    Edge edge =
        a.lon < b.lon || (a.lon == b.lon && a.lat < b.lat) ? new Edge(a, b) : new Edge(b, a);
    return Arcs.at(edge, edge.a.radiansTo(edge.b) / 2);
  }
}
