package dev.terrella.sphere.locate;

import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Orientation;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.index.Patch;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Coordinates;
import dev.terrella.sphere.shape.Location;
import java.util.ArrayList;
import java.util.List;

/** Cancels the stretches that a polygon's rings run an even number of times. */
public final class Seams {
  /** In a larger shape, the index is quicker than a look at every vertex. */
  private static final int LONE_CORNER_VERTICES = 256;

  private Seams() {}

  /**
   * Returns the pieces of an edge that no seam cancels. Those of a line, or of a polygon that is
   * nothing but seams, are the edge itself. Every piece belongs to the shape.
   */
  public static List<Edge> survivors(Shape shape, Chain chain, Edge edge) {
    if (!chain.isRing()) {
      return List.of(edge);
    }
    List<Edge> pieces = oddPieces(shape, chain.polygon(), edge);
    return pieces.isEmpty() && !shape.hasBoundary(chain.polygon()) ? List.of(edge) : pieces;
  }

  /** Tells whether all of an edge is known to belong to the shape. */
  public static boolean survives(Shape shape, Chain chain, Edge edge) {
    List<Edge> pieces = survivors(shape, chain, edge);
    return pieces.size() == 1 && pieces.get(0).a.sameAs(edge.a) && pieces.get(0).b.sameAs(edge.b);
  }

  /** Tells whether all of the edge from a vertex is known to belong to the shape. */
  public static boolean keepEdge(Shape shape, Chain chain, int vertex) {
    return !chain.isRing()
        || isLoneEdge(shape, vertex)
        || survives(shape, chain, shape.coordinates().edge(vertex));
  }

  /** Tells, with no index, whether a small shape has no other edge along one. */
  private static boolean isLoneEdge(Shape shape, int vertex) {
    if (shape.vertexCount() > LONE_CORNER_VERTICES) {
      return false;
    }
    Coordinates coordinates = shape.coordinates();
    // Along a slanted edge longitudes tell the points apart, and along a meridian latitudes do.
    boolean slanted = coordinates.lon(vertex) != coordinates.lon(vertex + 1);
    double start = slanted ? coordinates.lon(vertex) : coordinates.lat(vertex);
    double end = slanted ? coordinates.lon(vertex + 1) : coordinates.lat(vertex + 1);
    double low = Math.min(start, end);
    double high = Math.max(start, end);
    Edge edge = coordinates.edge(vertex);
    if (!edge.hasLength() || edge.a.isPole() || edge.b.isPole() || (slanted && high - low >= 180)) {
      return false;
    }
    double to = slanted ? coordinates.lon(0) : coordinates.lat(0);
    for (int i = 0; i + 1 < shape.vertexCount(); i++) {
      double from = to;
      to = slanted ? coordinates.lon(i + 1) : coordinates.lat(i + 1);
      boolean beside = (from <= low && to <= low) || (from >= high && to >= high);
      if ((!beside || Math.abs(to - from) >= 180)
          && i != vertex
          && Orientation.of(edge.a, edge.b, coordinates.vertex(i)) == 0
          && Orientation.of(edge.a, edge.b, coordinates.vertex(i + 1)) == 0) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether a vertex belongs to the shape. The tip of a cancelled spike does not. */
  static boolean keepVertex(Shape shape, Chain chain, int vertex) {
    return !chain.isRing()
        || isLoneCorner(shape, chain, vertex)
        || shape.locateByArcs(shape.coordinates().vertex(vertex)) != Location.EXTERIOR;
  }

  /**
   * Tells, with no index, whether a small shape turns at a vertex and has no other vertex there.
   * Edges that merely pass through cannot cancel both sides of such a corner.
   */
  private static boolean isLoneCorner(Shape shape, Chain ring, int vertex) {
    Coordinates coordinates = shape.coordinates();
    int count = shape.vertexCount();
    double lon = coordinates.lon(vertex);
    double lat = coordinates.lat(vertex);
    if (count > LONE_CORNER_VERTICES || Math.abs(lat) == 90) {
      return false;
    }
    int same = 0;
    for (int i = 0; i < count; i++) {
      same += coordinates.lat(i) == lat && coordinates.lon(i) == lon ? 1 : 0;
    }
    boolean end = vertex == ring.first() || vertex == ring.last();
    Vertex before = coordinates.vertex((end ? ring.last() : vertex) - 1);
    Vertex after = coordinates.vertex((end ? ring.first() : vertex) + 1);
    return same == (end ? 2 : 1) && Orientation.of(before, new Vertex(lon, lat), after) != 0;
  }

  static boolean leaveBoundary(Shape shape, int polygon) {
    Coordinates coordinates = shape.coordinates();
    List<Chain> chains = shape.chains();
    for (int at = firstChain(chains, polygon); at < chains.size(); at++) {
      Chain ring = chains.get(at);
      if (ring.polygon() != polygon) {
        break;
      }
      for (int i = ring.first(); i < ring.last(); i++) {
        if (!oddPieces(shape, polygon, coordinates.edge(i)).isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Chains are in the order of their polygon numbers, which points and lines take up too. */
  private static int firstChain(List<Chain> chains, int polygon) {
    int low = 0;
    int high = chains.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (chains.get(middle).polygon() < polygon) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static List<Edge> oddPieces(Shape shape, int polygon, Edge edge) {
    if (!edge.hasLength()) {
      return List.of();
    }
    List<Edge> overlapping = new ArrayList<>(2);
    collect(shape.root(), polygon, edge, overlapping);
    if (overlapping.size() == 1) {
      return List.of(edge);
    }
    List<Vertex> cuts = new ArrayList<>(List.of(edge.a, edge.b));
    for (Edge other : overlapping) {
      for (Vertex end : List.of(other.a, other.b)) {
        if (edge.passesThrough(end)) {
          cuts.add(end);
        }
      }
    }
    cuts.sort((p, q) -> p.sameAs(q) ? 0 : edge.precedes(p, q) ? -1 : 1);
    List<Edge> pieces = new ArrayList<>();
    for (int i = 0; i + 1 < cuts.size(); i++) {
      Vertex from = cuts.get(i);
      Vertex to = cuts.get(i + 1);
      boolean odd = false;
      for (Edge other : overlapping) {
        odd ^= holds(other, from) && holds(other, to);
      }
      if (odd && !from.sameAs(to)) {
        pieces.add(new Edge(from, to));
      }
    }
    return pieces;
  }

  private static boolean holds(Edge edge, Vertex point) {
    return point.sameAs(edge.a) || point.sameAs(edge.b) || edge.passesThrough(point);
  }

  /** Collects the polygon's edges on the great circle of one of them and near it, itself too. */
  private static void collect(Patch patch, int polygon, Edge edge, List<Edge> found) {
    if (patch.chain != null && patch.chain.polygon() != polygon) {
      return;
    }
    if (patch.isLeaf()) {
      for (Edge other : patch.edges()) {
        if (other.mayMeet(edge) && other.hasLength() && edge.isCollinearWith(other)) {
          found.add(other);
        }
      }
      return;
    }
    for (Patch child : patch.children()) {
      if (child.mayMeet(edge)) {
        collect(child, polygon, edge, found);
      }
    }
  }
}
