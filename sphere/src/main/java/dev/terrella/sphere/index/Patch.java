package dev.terrella.sphere.index;

import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Coordinates;
import org.jspecify.annotations.Nullable;

/**
 * A node of a shape's edge index, with a circle around all that is under it. It is either a cell
 * that lists chains and smaller cells, or a run of consecutive edges of one chain. The circle of a
 * cell, or of a whole ring, also holds the inside of the rings.
 *
 * <p>Children and edges are made on first use, since most queries touch little of a large shape.
 * Thread-safe: a race only makes equal values twice.
 */
public final class Patch {
  /** The most edges in a leaf, and the most children of a run. */
  public static final int FAN_OUT = 8;

  /** Makes the children of patches. */
  public interface Source {
    Patch[] children(Patch parent);
  }

  public final double x;
  public final double y;
  public final double z;
  public final double chord;

  /** The chain of a run, or null for a cell. */
  public final @Nullable Chain chain;

  /** A run's first and last vertex. Those of a cell are for its source to use. */
  public final int first;

  public final int last;

  /** Whatever the source needs to find the children. */
  public final int handle;

  /** The longitudes at the ends of a run that is only part of its chain. */
  public final double firstLon;

  public final double lastLon;
  public final boolean holdsPole;

  public final Coordinates coordinates;
  private final Source source;
  private volatile Patch @Nullable [] children;
  private volatile Edge @Nullable [] edges;

  /** Makes a run, or with no chain a cell. */
  public Patch(
      Cap cap,
      @Nullable Chain chain,
      int first,
      int last,
      Coordinates coordinates,
      Source source,
      int handle) {
    x = cap.x();
    y = cap.y();
    z = cap.z();
    chord = cap.chord();
    this.chain = chain;
    this.first = first;
    this.last = last;
    this.coordinates = coordinates;
    this.source = source;
    this.handle = handle;
    boolean isPart = chain != null && (first != chain.first() || last != chain.last());
    firstLon = isPart ? coordinates.lon(first) : 0;
    lastLon = isPart ? coordinates.lon(last) : 0;
    holdsPole = reaches(0, 0, z < 0 ? -1 : 1, 0);
  }

  /** Returns how many edges each child of a run has, but the last: a power of the fan-out. */
  public static int edgesPerChild(int edges) {
    int size = FAN_OUT;
    while (size * FAN_OUT < edges) {
      size *= FAN_OUT;
    }
    return size;
  }

  public Cap cap() {
    return new Cap(x, y, z, chord);
  }

  /** Returns a circle around some patches. */
  static Cap around(Patch[] patches) {
    Cap[] caps = new Cap[patches.length];
    for (int i = 0; i < caps.length; i++) {
      caps[i] = patches[i].cap();
    }
    return Cap.enclosing(caps);
  }

  public boolean isWholeChain() {
    return chain != null && first == chain.first() && last == chain.last();
  }

  public boolean isLeaf() {
    return chain != null && last - first <= FAN_OUT;
  }

  /** Returns the children of a patch that is no leaf. The array is shared: do not change it. */
  public Patch[] children() {
    Patch[] known = children;
    if (known == null) {
      known = source.children(this);
      children = known;
    }
    return known;
  }

  Patch withChildren(Patch[] known) {
    children = known;
    return this;
  }

  /** Returns a leaf's edges, shared. Edge i starts at vertex first + i; a point has one edge. */
  public Edge[] edges() {
    Edge[] known = edges;
    if (known == null) {
      known = new Edge[Math.max(1, last - first)];
      Vertex from = coordinates.vertex(first);
      for (int i = 0; i < known.length; i++) {
        Vertex to = first == last ? from : coordinates.vertex(first + i + 1);
        known[i] = new Edge(from, to);
        from = to;
      }
      edges = known;
    }
    return known;
  }

  /** Returns the edge of a leaf that starts at a vertex, without making the others. */
  public Edge edge(int vertex) {
    Edge[] known = edges;
    return known != null ? known[vertex - first] : coordinates.edge(vertex);
  }

  public double chordSquaredTo(double otherX, double otherY, double otherZ) {
    return (x - otherX) * (x - otherX) + (y - otherY) * (y - otherY) + (z - otherZ) * (z - otherZ);
  }

  /** Tells whether the circle comes within a chord of a point. */
  public boolean reaches(double otherX, double otherY, double otherZ, double within) {
    return chordSquaredTo(otherX, otherY, otherZ) <= (chord + within) * (chord + within);
  }

  public boolean meets(Patch other) {
    return reaches(other.x, other.y, other.z, other.chord);
  }

  /** Tells whether an edge comes into the circle. */
  public boolean mayMeet(Edge edge) {
    double slack = chord + Cap.PADDING;
    return edge.chordSquared(x, y, z) <= slack * slack;
  }
}
