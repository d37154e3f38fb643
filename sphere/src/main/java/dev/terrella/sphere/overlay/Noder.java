package dev.terrella.sphere.overlay;

import dev.terrella.sphere.build.ShapeBuilder;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.shape.ShapeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * Cuts segments until they meet only at their ends.
 *
 * <p>A crossing must be rounded, which bends both segments and can make new crossings. So vertices
 * within twice the snap become one, a segment is led through any vertex within the snap of it, and
 * whatever changed is tested again. When nothing changes, every vertex is ten times farther from
 * every other segment than a unit vector is from its true place. The signs of plain doubles are
 * then those that the exact tests would give, both here and for whoever reads the result.
 */
final class Noder implements BoxTree.Pairs {
  /** About 90 nm. */
  static final double SNAP_CHORD = 0x1p-46;

  /** A knot that outlasts this many rounds gets a wider snap, so that noding always ends. */
  private static final int ROUNDS_FOR_EACH_SNAP = 8;

  private record Cut(int segment, double along, int vertex) implements Comparable<Cut> {
    @Override
    public int compareTo(Cut other) {
      return segment != other.segment
          ? segment - other.segment
          : Double.compare(along, other.along);
    }
  }

  /**
   * @param tree finds the noded segments
   * @param driftChord bounds how far any point of a segment has moved
   */
  record Result(BoxTree tree, double driftChord) {}

  private final Segments segments;
  private final List<Cut> cuts = new ArrayList<>();
  private final int inputVertices;

  /** For each vertex, an older one that it has become, or itself. Input outlives crossings. */
  private int[] merged = {};

  private double snap = SNAP_CHORD;
  private boolean moved;
  private double farthestMoveSquared;

  private Noder(Segments segments) {
    this.segments = segments;
    inputVertices = segments.vertexCount;
    makeRoom();
  }

  static Result node(Segments segments) {
    return new Noder(segments).run();
  }

  private Result run() {
    double drift = 0;
    BitSet fresh = new BitSet();
    for (int round = 0; ; round++) {
      if (round % ROUNDS_FOR_EACH_SNAP == 0) {
        snap *= round == 0 ? 1 : 4;
        fresh.set(0, segments.count);
      }
      moved = false;
      BoxTree tree = new BoxTree(segments.count);
      for (int i = 0; i < segments.count; i++) {
        boolean isFresh = fresh.get(i);
        tree.add(segments.start(i), segments.end(i), 2 * snap, isFresh);
        if (isFresh) {
          join(segments.from[i], segments.to[i]);
        }
      }
      tree.pair(this);
      if (!moved && cuts.isEmpty()) {
        for (int i = 0; i < segments.count; i++) {
          segments.from[i] = find(segments.from[i]);
          segments.to[i] = find(segments.to[i]);
        }
        return new Result(tree, drift + snap);
      }
      fresh = applyCuts();
      drift += 2 * snap + Math.sqrt(farthestMoveSquared);
    }
  }

  @Override
  public void meet(int one, int other) {
    int[] from = segments.from;
    int[] to = segments.to;
    Vertex a = segments.start(one);
    Vertex b = segments.end(one);
    Vertex c = segments.start(other);
    Vertex d = segments.end(other);
    if (to[one] == from[other] ? goesOn(a, b, d) : to[other] == from[one] && goesOn(c, d, b)) {
      return;
    }
    Vector first = Vector.normal(a, b);
    double offC = first.dot(Vector.between(a, c));
    double offD = first.dot(Vector.between(a, d));
    double nearFirst = snap * snap * first.dot(first);
    if (offC * offD > 0 && offC * offC > 5 * nearFirst && offD * offD > 5 * nearFirst) {
      return;
    }
    Vector second = Vector.normal(c, d);
    double offA = second.dot(Vector.between(c, a));
    double offB = second.dot(Vector.between(c, b));
    double nearSecond = snap * snap * second.dot(second);
    boolean ac = join(from[one], from[other]);
    boolean ad = join(from[one], to[other]);
    boolean bc = join(to[one], from[other]);
    boolean bd = join(to[one], to[other]);
    boolean touch = ac || ad || bc || bd;
    touch |= !ac && !bc && offC * offC <= nearFirst && cutIfBeside(one, from[other]);
    touch |= !ad && !bd && offD * offD <= nearFirst && cutIfBeside(one, to[other]);
    touch |= !ac && !ad && offA * offA <= nearSecond && cutIfBeside(other, from[one]);
    touch |= !bc && !bd && offB * offB <= nearSecond && cutIfBeside(other, to[one]);
    // Arcs that cross without touching have each end half a snap or more off the other's circle.
    if (!touch
        && offC * offD < 0
        && offA * offD > 0
        && offB * offC > 0
        && 16 * Math.min(offC * offC, offD * offD) > nearFirst
        && 16 * Math.min(offA * offA, offB * offB) > nearSecond) {
      Vertex rounded = Vector.of(a).plus(Vector.between(a, b), offA / (offA - offB)).vertex();
      if (c.lat == 0 && d.lat == 0) {
        rounded = new Vertex(rounded.lon, 0);
      }
      cross(one, other, Arcs.keepMeridian(c, d, Arcs.keepMeridian(a, b, rounded)));
    }
  }

  private static boolean goesOn(Vertex a, Vertex b, Vertex c) {
    return Vector.between(a, b).dot(Vector.between(b, c)) > 0;
  }

  private void cross(int one, int other, Vertex crossing) {
    if (segments.vertexCount - inputVertices == ShapeBuilder.MAX_VERTICES) {
      throw new ShapeException(
          "the edges cross at more points than the limit of "
              + ShapeBuilder.MAX_VERTICES
              + " vertices");
    }
    int vertex = segments.addVertex(crossing);
    makeRoom();
    cut(one, vertex);
    cut(other, vertex);
  }

  private void makeRoom() {
    int known = merged.length;
    if (known < segments.vertices.length) {
      merged = Arrays.copyOf(merged, segments.vertices.length);
      for (int vertex = known; vertex < merged.length; vertex++) {
        merged[vertex] = vertex;
      }
    }
  }

  private boolean cutIfBeside(int segment, int vertex) {
    Vertex a = segments.start(segment);
    Vertex b = segments.end(segment);
    Vertex point = segments.vertices[vertex];
    if (!goesOn(a, point, b)) {
      return false;
    }
    cut(segment, vertex);
    return true;
  }

  private void cut(int segment, int vertex) {
    Vertex a = segments.start(segment);
    double along =
        Vector.between(a, segments.end(segment)).dot(Vector.between(a, segments.vertices[vertex]));
    cuts.add(new Cut(segment, along, vertex));
  }

  /** Makes two vertices one if they are near, and tells whether they are. */
  private boolean join(int one, int other) {
    Vertex a = segments.vertices[one];
    Vertex b = segments.vertices[other];
    if (a.chordSquared(b.x, b.y, b.z) > 4 * snap * snap) {
      return false;
    }
    int first = find(one);
    int second = find(other);
    merged[Math.max(first, second)] = Math.min(first, second);
    moved |= !a.sameAs(b);
    return true;
  }

  private int find(int vertex) {
    int at = vertex;
    while (merged[at] != at) {
      merged[at] = merged[merged[at]];
      at = merged[at];
    }
    return at;
  }

  /** Leads each segment through its cuts, and returns those that have changed. */
  private BitSet applyCuts() {
    Collections.sort(cuts);
    for (int i = 1; i < cuts.size(); i++) {
      if (cuts.get(i - 1).segment == cuts.get(i).segment) {
        join(cuts.get(i - 1).vertex, cuts.get(i).vertex);
      }
    }
    int[] from = segments.from;
    int[] to = segments.to;
    int[] part = segments.part;
    int count = segments.count;
    segments.restart(count + cuts.size());
    BitSet fresh = new BitSet(count + cuts.size());
    for (int i = 0, next = 0; i < count; i++) {
      int first = segments.count;
      int firstCut = next;
      int at = find(from[i]);
      for (; next < cuts.size() && cuts.get(next).segment == i; next++) {
        at = lead(at, cuts.get(next).vertex, part[i]);
      }
      lead(at, to[i], part[i]);
      if (next > firstCut || hasMoved(from[i]) || hasMoved(to[i])) {
        fresh.set(first, segments.count);
      }
    }
    cuts.clear();
    return fresh;
  }

  private int lead(int from, int vertex, int part) {
    int to = find(vertex);
    if (to != vertex) {
      Vertex now = segments.vertices[to];
      farthestMoveSquared =
          Math.max(
              farthestMoveSquared, segments.vertices[vertex].chordSquared(now.x, now.y, now.z));
    }
    if (to != from) {
      segments.add(from, to, part);
    }
    return to;
  }

  private boolean hasMoved(int vertex) {
    return merged[vertex] != vertex
        && !segments.vertices[vertex].sameAs(segments.vertices[find(vertex)]);
  }
}
