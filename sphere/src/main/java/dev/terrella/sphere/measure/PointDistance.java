package dev.terrella.sphere.measure;

import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.index.Patch;
import dev.terrella.sphere.locate.Seams;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Coordinates;
import dev.terrella.sphere.shape.Location;
import dev.terrella.sphere.shape.Sieve;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The distance from a point to a shape, which is most of what searches measure. A small shape is
 * read straight through, with no index. Seams are taken for edges; if the nearest edge turns out to
 * be in one, {@link Distances} starts over with care.
 */
final class PointDistance {
  /** Up to this many vertices, reading them all is quicker than making an index. */
  private static final int SCANNED_VERTICES = 255;

  /** Within this, about 13 km, few of a shape's edges are likely to lie. */
  private static final double SIFTED_CHORD = 0.002;

  /** Nearer than this, about 6 cm, the point may be on the edge, which only an exact test tells. */
  private static final double TOUCHING_METRES = 0.06;

  /** An arc's points are at most this share of its squared chord nearer than its nearer end. */
  private static final double SAG_SHARE = 0.26;

  /** That holds while the arc's squared chord is under this. */
  private static final double SHORT_SQUARED = 0.04;

  private final Globe globe;
  private final Vertex point;
  private final Shape shape;
  private final double enoughMetres;
  private double bestMetres;
  private double hopelessChord;

  /** The squared chord from the start of the chain last read to its farthest vertex. */
  private double spreadSquared;

  /**
   * What is farther than this loses to another part of the shape, however far that is in metres.
   */
  private double rivalChord = Double.POSITIVE_INFINITY;

  private @Nullable Chain bestChain;
  private int bestEdge;

  /** Whether the point is known to be outside every ring. */
  private boolean outside;

  PointDistance(Globe globe, Vertex point, Shape shape, double limitMetres, double enoughMetres) {
    this.globe = globe;
    this.point = point;
    this.shape = shape;
    this.enoughMetres = enoughMetres;
    bestMetres = Math.max(limitMetres, TOUCHING_METRES);
    hopelessChord = globe.chordSurelyBeyond(bestMetres) + Cap.PADDING;
  }

  /**
   * Returns the distance, or any that is enough, or more than the limit, or NaN if a seam is in the
   * way.
   */
  double run() {
    if (shape.vertexCount() <= SCANNED_VERTICES && hopelessChord < SIFTED_CHORD) {
      sift();
    } else if (shape.vertexCount() <= SCANNED_VERTICES) {
      scan();
    } else {
      outside = !shape.root().reaches(point.x, point.y, point.z, 0);
      if (!outside && shape.hasRings() && shape.locate(point) != Location.EXTERIOR) {
        return 0;
      }
      outside = true;
      descend(shape.root());
    }
    boolean mayHold = bestMetres < TOUCHING_METRES || (!outside && shape.hasRings());
    if (mayHold && shape.locate(point) != Location.EXTERIOR) {
      return 0;
    } else if (bestChain == null) {
      return Double.POSITIVE_INFINITY;
    }
    return Seams.keepEdge(shape, bestChain, bestEdge) ? bestMetres : Double.NaN;
  }

  private void sift() {
    Sieve sieve = new Sieve(point, hopelessChord);
    Coordinates coordinates = shape.coordinates();
    for (Chain chain : shape.chains()) {
      int last = chain.last();
      if (chain.first() == last) {
        offer(chain, last, edgeAt(chain, last));
      }
      int i = sieve.next(coordinates, chain.first(), last);
      for (; i < last && !isDone(); i = sieve.next(coordinates, i + 1, last)) {
        offer(chain, i, coordinates.edge(i));
      }
    }
  }

  private void scan() {
    Coordinates coordinates = shape.coordinates();
    // By the vertex that it starts at, the least squared chord that each edge may have.
    double[] least = new double[shape.vertexCount()];
    int nearest = 0;
    double nearestSquared = Double.POSITIVE_INFINITY;
    Chain nearestChain = shape.chains().get(0);
    outside = true;
    for (Chain chain : shape.chains()) {
      int found = read(coordinates, chain, least);
      if (least[found] < nearestSquared) {
        nearestSquared = least[found];
        nearest = found;
        nearestChain = chain;
      }
    }
    if (nearestSquared > hopelessChord * hopelessChord) {
      return;
    }
    Edge first = edgeAt(nearestChain, nearest);
    if (shape.chains().size() == 1 && spreadSquared < SHORT_SQUARED) {
      double chord = Math.sqrt(first.chordSquared(point.x, point.y, point.z));
      rivalChord = globe.chordSurelyFarther(chord, 2 * Math.sqrt(spreadSquared)) + Cap.PADDING;
      hopelessChord = Math.min(hopelessChord, rivalChord);
    }
    offer(nearestChain, nearest, first);
    for (Chain chain : shape.chains()) {
      for (int i = chain.first(); i < Math.max(chain.last(), chain.first() + 1) && !isDone(); i++) {
        if (least[i] <= hopelessChord * hopelessChord && i != nearest) {
          offer(chain, i, edgeAt(chain, i));
        }
      }
    }
  }

  /** Bounds each edge of a chain, and returns the one with the least bound. */
  private int read(Coordinates coordinates, Chain chain, double[] least) {
    Vertex start = coordinates.vertex(chain.first());
    double x = start.x;
    double y = start.y;
    double z = start.z;
    double squared = point.chordSquared(x, y, z);
    double toStartSquared = squared;
    double spread = 0;
    int nearest = chain.first();
    least[nearest] = squared;
    for (int i = chain.first(); i < chain.last(); i++) {
      Vertex to = coordinates.vertex(i + 1);
      double toSquared = point.chordSquared(to.x, to.y, to.z);
      double lengthSquared = to.chordSquared(x, y, z);
      least[i] =
          lengthSquared > SHORT_SQUARED
              ? 0
              : (squared < toSquared ? squared : toSquared) - SAG_SHARE * lengthSquared;
      nearest = least[i] < least[nearest] ? i : nearest;
      double fromStart = start.chordSquared(to.x, to.y, to.z);
      spread = fromStart > spread ? fromStart : spread;
      x = to.x;
      y = to.y;
      z = to.z;
      squared = toSquared;
    }
    // A ring that stays nearer to its start than the point is, in a hemisphere, does not hold it.
    outside &= !chain.unbounded() && spread < Math.min(toStartSquared, 1);
    spreadSquared = spread;
    return nearest;
  }

  private Edge edgeAt(Chain chain, int vertex) {
    Vertex start = shape.coordinates().vertex(vertex);
    return new Edge(start, vertex == chain.last() ? start : shape.coordinates().vertex(vertex + 1));
  }

  private boolean isDone() {
    return bestChain != null && bestMetres <= enoughMetres;
  }

  private void descend(Patch patch) {
    if (isDone() || !patch.reaches(point.x, point.y, point.z, hopelessChord) || isBeyond(patch)) {
      return;
    }
    if (patch.isLeaf()) {
      offerEdges(patch);
      return;
    }
    Patch[] children = patch.children();
    Patch closest = children[0];
    double closestGap = Double.POSITIVE_INFINITY;
    for (Patch child : children) {
      double gap = Math.sqrt(child.chordSquaredTo(point.x, point.y, point.z)) - child.chord;
      if (gap < closestGap) {
        closest = child;
        closestGap = gap;
      }
    }
    descend(closest);
    for (Patch child : children) {
      if (child != closest) {
        descend(child);
      }
    }
  }

  private boolean isBeyond(Patch patch) {
    return globe != Globe.SPHERE
        && !patch.reaches(point.x, point.y, point.z, Globe.IN_DOUBT * hopelessChord)
        && globe.leastMetres(point.x, point.y, point.z, patch.x, patch.y, patch.z)
                - globe.mostMetres(patch.chord)
            > bestMetres;
  }

  private void offerEdges(Patch leaf) {
    Edge[] edges = leaf.edges();
    int nearest = 0;
    double nearestSquared = Double.POSITIVE_INFINITY;
    int hopeful = 0;
    for (int i = 0; i < edges.length; i++) {
      double squared = edges[i].chordSquared(point.x, point.y, point.z);
      hopeful |= squared <= hopelessChord * hopelessChord ? 1 << i : 0;
      if (squared < nearestSquared) {
        nearestSquared = squared;
        nearest = i;
      }
    }
    Chain chain = Objects.requireNonNull(leaf.chain);
    for (int i = nearest; hopeful != 0; i = Integer.numberOfTrailingZeros(hopeful)) {
      offer(chain, leaf.first + i, edges[i]);
      hopeful &= ~(1 << i);
    }
  }

  private void offer(Chain chain, int vertex, Edge edge) {
    if (edge.chordSquared(point.x, point.y, point.z) > hopelessChord * hopelessChord
        || (!edge.hasLength() && chain.first() != chain.last())) {
      return;
    }
    double metres = EdgeDistance.metres(globe, point, edge, bestMetres);
    if (metres < bestMetres || (metres == bestMetres && bestChain == null)) {
      bestMetres = metres;
      bestChain = chain;
      bestEdge = vertex;
      hopelessChord = Math.min(rivalChord, globe.chordSurelyBeyond(metres) + Cap.PADDING);
    }
  }
}
