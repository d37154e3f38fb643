package dev.terrella.sphere.measure;

import dev.terrella.sphere.exact.Crossing;
import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.index.Contacts;
import dev.terrella.sphere.locate.Ray;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.locate.Star;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Walks the rings of a shape in pieces, cut wherever the shape meets itself, and says what each
 * piece is to the shape. So seams, crossings and overlapping parts are measured as they are meant.
 */
final class Outline {
  /** Receives the pieces. */
  interface Listener {
    /**
     * Takes a piece. Edges that run together share one weight between them.
     *
     * @param lengthWeight 1 for boundary or a bare outline, 0 for a seam or an edge within area
     * @param areaWeight 1 with area on its left alone, -1 on its right alone, and otherwise 0
     */
    void piece(Edge edge, double lengthWeight, double areaWeight);
  }

  /** A point of an edge, and the other edge through it. */
  private record Cut(Vertex point, int otherEdge) {}

  /** Far more than the error of a crossing's estimate. */
  private static final double APART_RADIANS = 1e-9;

  private final Shape shape;
  private final Listener listener;

  /** By edge, the points of it at which the shape meets itself. */
  private final Map<Integer, List<Cut>> cuts = new HashMap<>();

  private double lengthWeight;
  private double areaWeight;

  private Outline(Shape shape, Listener listener) {
    this.shape = shape;
    this.listener = listener;
  }

  static void walk(Shape shape, Listener listener) {
    if (shape.hasRings()) {
      Outline outline = new Outline(shape, listener);
      Contacts.findWithin(shape.root(), outline::cut);
      shape.chains().stream().filter(Chain::isRing).forEach(outline::walk);
    }
  }

  private boolean cut(Vertex point, int edge, int otherEdge) {
    cuts.computeIfAbsent(edge, unused -> new ArrayList<>()).add(new Cut(point, otherEdge));
    cuts.computeIfAbsent(otherEdge, unused -> new ArrayList<>()).add(new Cut(point, edge));
    return false;
  }

  private void walk(Chain ring) {
    boolean started = false;
    Vertex end = shape.coordinates().vertex(ring.first());
    for (int i = ring.first(); i < ring.last(); i++) {
      Vertex start = end;
      end = shape.coordinates().vertex(i + 1);
      Edge edge = new Edge(start, end);
      if (!edge.hasLength()) {
        continue;
      }
      List<Cut> points = cuts.get(i);
      if (!started || points != null) {
        weigh(edge.a, new Ray(edge, true, ring));
        started = true;
      }
      if (points == null) {
        listener.piece(edge, lengthWeight, areaWeight);
      } else {
        walk(ring, edge, points);
      }
    }
  }

  private void walk(Chain ring, Edge edge, List<Cut> points) {
    points.sort((one, other) -> compareAlong(edge, one, other));
    Vertex from = edge.a;
    for (Cut cut : points) {
      listener.piece(new Edge(from, cut.point), lengthWeight, areaWeight);
      weigh(cut.point, new Ray(edge, true, ring));
      from = cut.point;
    }
    listener.piece(new Edge(from, edge.b), lengthWeight, areaWeight);
  }

  /** The order is exact, since the last of some cuts that lie together weighs all that follows. */
  private int compareAlong(Edge edge, Cut one, Cut other) {
    double ahead = edge.radiansToFoot(one.point) - edge.radiansToFoot(other.point);
    if (Math.abs(ahead) > APART_RADIANS) {
      return ahead < 0 ? -1 : 1;
    } else if (one.point instanceof Crossing) {
      Edge across = shape.coordinates().edge(one.otherEdge);
      return other.point.sideOf(across) * edge.a.sideOf(across);
    } else if (other.point instanceof Crossing) {
      return -compareAlong(edge, other, one);
    }
    return one.point.sameAs(other.point) ? 0 : edge.precedes(one.point, other.point) ? -1 : 1;
  }

  private void weigh(Vertex point, Ray ray) {
    for (Star.Spoke spoke : Star.of(shape, point).spokes()) {
      if (spoke.ray().compareAround(point, ray) == 0) {
        // Spokes go clockwise, except around the north pole.
        Location left = point.lat == 90 ? spoke.after() : spoke.before();
        boolean boundary = spoke.location() == Location.BOUNDARY;
        boolean bare = left == Location.EXTERIOR && !shape.hasBoundary(ray.chain().polygon());
        lengthWeight = boundary || bare ? 1.0 / spoke.rings() : 0;
        areaWeight = !boundary ? 0 : left == Location.INTERIOR ? lengthWeight : -lengthWeight;
      }
    }
  }
}
