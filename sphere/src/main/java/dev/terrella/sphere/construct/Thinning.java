package dev.terrella.sphere.construct;

import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Vertex;
import java.util.BitSet;

/**
 * Douglas and Peucker's choice among the vertices of one chain, with arcs for its straight lines.
 */
final class Thinning {
  /** The squared chord of a right angle. No longer arc stands for others. */
  private static final double LONGEST_CHORD_SQUARED = 2;

  final Vertex[] chain;
  final BitSet kept;
  private final double toleranceSquared;

  /** The distance of the vertex that {@link #farthest} last gave. */
  private double farthestSquared;

  Thinning(Vertex[] chain, double toleranceChord) {
    this.chain = chain;
    toleranceSquared = toleranceChord > 0 ? toleranceChord * toleranceChord : 0;
    kept = new BitSet(chain.length);
    kept.set(0);
    kept.set(chain.length - 1);
  }

  /** Returns a line that is within a chord of another. A closed one keeps some length. */
  static Vertex[] of(Vertex[] line, double toleranceChord) {
    Thinning thinning = new Thinning(line, toleranceChord);
    thinning.refine(0, line.length - 1);
    return thinning.vertices();
  }

  /** Keeps more vertices between two that are kept, until all the others are near enough. */
  void refine(int first, int last) {
    for (int from = first; from < last; ) {
      int to = kept.nextSetBit(from + 1);
      int farthest = to - from > 1 ? farthest(from, to) : -1;
      if (farthest >= 0 && (farthestSquared > toleranceSquared || !canJoin(from, to))) {
        kept.set(farthest);
      } else {
        from = to;
      }
    }
  }

  private boolean canJoin(int from, int to) {
    Vertex end = chain[to];
    return !chain[from].sameAs(end)
        && chain[from].chordSquared(end.x, end.y, end.z) < LONGEST_CHORD_SQUARED;
  }

  /** Keeps a vertex between two that are kept, if there is any, and tells whether there is. */
  boolean split(int from, int to) {
    if (to - from < 2 || kept.nextSetBit(from + 1) != to) {
      return false;
    }
    kept.set(farthest(from, to));
    refine(from, to);
    return true;
  }

  /** Returns how far the vertices between two are from the arc that joins those. */
  double widthChord(int from, int to) {
    farthest(from, to);
    return Math.sqrt(farthestSquared);
  }

  /** Of vertices that tie, it takes the middle one, so that a zigzag is halved and not peeled. */
  private int farthest(int from, int to) {
    farthestSquared = 0;
    int middle = (from + to) >>> 1;
    if (to - from < 2) {
      return middle;
    }
    Edge edge = new Edge(chain[from], chain[to]);
    int farthest = middle;
    double ofMiddle = 0;
    for (int i = from + 1; i < to; i++) {
      double squared = edge.chordSquared(chain[i].x, chain[i].y, chain[i].z);
      if (squared > farthestSquared) {
        farthestSquared = squared;
        farthest = i;
      }
      ofMiddle = i == middle || (i == middle + 1 && squared > ofMiddle) ? squared : ofMiddle;
    }
    return to - from > 256 && ofMiddle > 0.9 * farthestSquared ? middle : farthest;
  }

  Vertex[] vertices() {
    Vertex[] vertices = new Vertex[kept.cardinality()];
    for (int i = 0, at = 0; at >= 0; at = kept.nextSetBit(at + 1)) {
      vertices[i++] = chain[at];
    }
    return vertices;
  }
}
