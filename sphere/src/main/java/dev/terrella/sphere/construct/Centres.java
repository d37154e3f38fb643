package dev.terrella.sphere.construct;

import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Orientation;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.index.Proximity;
import dev.terrella.sphere.locate.RayCast;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.overlay.Arcs;
import dev.terrella.sphere.overlay.Parts;
import dev.terrella.sphere.overlay.Vector;
import dev.terrella.sphere.shape.Location;
import dev.terrella.sphere.shape.ShapeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Points that stand for a shape that is not empty. Only its highest dimension counts. */
public final class Centres {
  /**
   * In a smaller ring, the exact sum loses more to rounding than flat triangles do to curvature.
   */
  private static final double FLAT_CHORD_SQUARED = 1e-8;

  /** A sum that is less than this share of its terms points nowhere. */
  private static final double BALANCED = 1e-12;

  private static final int EDGES_TRIED = 16;

  private Vector sum = Vector.ZERO;
  private double weight;

  private Centres(Parts parts) {
    if (!parts.faces().isEmpty()) {
      parts.rings().forEach(this::addLeftOf);
    } else if (!parts.lines().isEmpty()) {
      parts.lines().forEach(this::addLine);
    } else {
      parts.points().forEach(point -> add(Vector.of(point), 1));
    }
  }

  /** Returns the point above the centre of mass on the sphere. */
  public static Vertex centroid(Parts parts) {
    Vertex centroid = centroidIfAny(parts);
    if (centroid == null) {
      throw new ShapeException(
          "the shape has no centroid: it balances at the centre of the Earth, as antipodes do");
    }
    return centroid;
  }

  private static @Nullable Vertex centroidIfAny(Parts parts) {
    if (parts.faces().isEmpty() && parts.lines().isEmpty() && parts.points().size() == 1) {
      return parts.points().get(0);
    }
    Centres centres = new Centres(parts);
    return centres.sum.length() > BALANCED * centres.weight ? centres.sum.vertex() : null;
  }

  private void add(Vector direction, double times) {
    sum = sum.plus(direction, times);
    weight += Math.abs(times);
  }

  private void addLine(Vertex[] line) {
    for (int i = 1; i < line.length; i++) {
      Edge edge = new Edge(line[i - 1], line[i]);
      Vertex middle = edge.at(edge.a.radiansTo(edge.b) / 2);
      add(Vector.of(middle), Math.max(Double.MIN_NORMAL, Vector.between(edge.a, edge.b).length()));
    }
  }

  /** The whole globe's moment is zero, so that of a hole's left is minus that of its right. */
  private void addLeftOf(Vertex[] ring) {
    Vertex hub = ring[0];
    boolean flat = true;
    for (int i = 1; i < ring.length && flat; i++) {
      flat = ring[i].chordSquared(hub.x, hub.y, hub.z) < FLAT_CHORD_SQUARED;
    }
    for (int i = 1; i < ring.length; i++) {
      Vertex a = ring[i - 1];
      Vertex b = ring[i];
      if (flat) {
        Vector corners = Vector.of(hub).plus(Vector.of(a), 1).plus(Vector.of(b), 1);
        add(corners, Orientation.determinant(hub, a, b) / 6);
      } else {
        Vector normal = Vector.normal(a, b);
        double sine = normal.length();
        add(normal.times(1 / sine), Math.atan2(sine, Vector.of(a).dot(b)) / 2);
      }
    }
  }

  /** Returns a point in the shape's area, or else the vertex that is nearest to its centroid. */
  public static Vertex onSurface(Shape shape) {
    Parts parts = Parts.of(shape);
    Vertex centroid = centroidIfAny(parts);
    if (!parts.faces().isEmpty()) {
      return inArea(shape, parts.rings(), centroid);
    }
    List<Vertex> vertices = new ArrayList<>();
    for (Vertex[] line : parts.lines()) {
      vertices.addAll(Arrays.asList(line).subList(1, line.length - 1));
    }
    if (vertices.isEmpty()) {
      parts.lines().forEach(line -> vertices.addAll(Arrays.asList(line)));
    }
    if (vertices.isEmpty()) {
      vertices.addAll(parts.points());
    }
    return centroid == null
        ? vertices.get(0)
        : Collections.min(vertices, Comparator.comparingDouble(centroid::radiansTo));
  }

  /** Steps inward from some edges of the longest ring, and keeps the point with the most room. */
  private static Vertex inArea(Shape shape, List<Vertex[]> rings, @Nullable Vertex centroid) {
    if (rings.isEmpty()) {
      return new Vertex(0, 0);
    }
    if (centroid != null && room(shape, centroid) > 0) {
      return centroid;
    }
    Vertex[] ring = Collections.max(rings, Comparator.comparingDouble(Centres::chordLength));
    Vertex best = ring[0];
    double most = 0;
    double farthest = Math.min(1, chordLength(ring) / 4);
    for (int i = 1; i < ring.length; i += 1 + ring.length / EDGES_TRIED) {
      Vector middle = Vector.of(Arcs.middle(ring[i - 1], ring[i]));
      Vector inward = Vector.normal(ring[i - 1], ring[i]).unit();
      for (double step = farthest; step > Math.max(most, 1e-15); step /= 2) {
        Vertex point = middle.plus(inward, step).vertex();
        double room = room(shape, point);
        if (room > most) {
          most = room;
          best = point;
        }
      }
    }
    return best;
  }

  private static double room(Shape shape, Vertex point) {
    return RayCast.of(shape, point).isInsideArea() && shape.locate(point) == Location.INTERIOR
        ? Proximity.nearestChord(shape.root(), point, true, 2)
        : 0;
  }

  private static double chordLength(Vertex[] ring) {
    double length = 0;
    for (int i = 1; i < ring.length; i++) {
      length += Vector.between(ring[i - 1], ring[i]).length();
    }
    return length;
  }
}
