package dev.terrella.sphere.construct;

import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.figure.ShapeFigure;
import dev.terrella.sphere.index.Patch;
import dev.terrella.sphere.locate.Seams;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.measure.Distances;
import dev.terrella.sphere.measure.Globe;
import dev.terrella.sphere.overlay.Arcs;
import dev.terrella.sphere.overlay.Operation;
import dev.terrella.sphere.overlay.Overlay;
import dev.terrella.sphere.overlay.Parts;
import dev.terrella.sphere.overlay.Vector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The nearest points of two shapes. Their distance is measured first, and prunes the search. */
public final class ClosestPoints {
  /** A pair that is within this of the distance ends the search. */
  private static final double ENOUGH_METRES = 1e-7;

  private static final double SAMPLE_RADIANS = 0.1;

  private final Globe globe;
  private final Shape first;
  private final Shape second;
  private final double metres;
  private final double hopelessMetres;
  private final double hopelessChord;
  private double bestMetres = Double.POSITIVE_INFINITY;
  private List<Vertex> best = List.of();

  private ClosestPoints(Globe globe, Shape first, Shape second, double metres) {
    this.globe = globe;
    this.first = first;
    this.second = second;
    this.metres = metres;
    hopelessMetres = metres * (1 + 1e-6) + 1e-3;
    hopelessChord = globe.chordSurelyBeyond(hopelessMetres);
  }

  /** Returns a point of each of two shapes that are not empty: the same one, if they meet. */
  public static List<Vertex> of(Globe globe, Shape first, Shape second) {
    double metres = Distances.metres(globe, first, second, Double.POSITIVE_INFINITY);
    if (metres == 0) {
      Parts shared =
          Overlay.of(Operation.INTERSECTION, new ShapeFigure(first), new ShapeFigure(second));
      if (!shared.isEmpty()) {
        List<Vertex[]> chains = shared.chains();
        Vertex point =
            !chains.isEmpty()
                ? chains.get(0)[0]
                : shared.points().isEmpty() ? new Vertex(0, 0) : shared.points().get(0);
        return List.of(point, point);
      }
    }
    ClosestPoints search = new ClosestPoints(globe, first, second, metres);
    search.descend(first.root(), second.root());
    if (search.best.isEmpty()) {
      // One is a speck in the other's area, too small for the overlay to keep.
      Vertex point =
          (first.root().chord < second.root().chord ? first : second).coordinates().vertex(0);
      return List.of(point, point);
    }
    return search.best;
  }

  private void descend(Patch one, Patch other) {
    if (bestMetres <= metres + ENOUGH_METRES || isHopeless(one, other)) {
      return;
    }
    if (!one.isLeaf() && (other.isLeaf() || one.chord > other.chord)) {
      for (Patch child : one.children()) {
        descend(child, other);
      }
    } else if (!other.isLeaf()) {
      for (Patch child : other.children()) {
        descend(one, child);
      }
    } else {
      List<Edge> others = survivors(second, other);
      for (Edge edge : survivors(first, one)) {
        for (Edge otherEdge : others) {
          measure(edge.a, otherEdge, true);
          measure(edge.b, otherEdge, true);
          measure(otherEdge.a, edge, false);
          measure(otherEdge.b, edge, false);
        }
      }
    }
  }

  private boolean isHopeless(Patch one, Patch other) {
    return !one.reaches(other.x, other.y, other.z, other.chord + hopelessChord)
        || globe.metres(one.cap().centre(), other.cap().centre())
            > hopelessMetres + globe.mostMetres(one.chord) + globe.mostMetres(other.chord);
  }

  private static List<Edge> survivors(Shape shape, Patch leaf) {
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : leaf.edges()) {
      edges.addAll(Seams.survivors(shape, Objects.requireNonNull(leaf.chain), edge));
    }
    return edges;
  }

  private void measure(Vertex point, Edge edge, boolean pointIsFirst) {
    if (edge.chordSquared(point.x, point.y, point.z) > hopelessChord * hopelessChord
        || globe.metres(point, edge.a)
            > hopelessMetres + globe.mostMetres(Vector.between(edge.a, edge.b).length())) {
      return;
    }
    Vertex foot = foot(globe, point, edge);
    double apart = globe.metres(point, foot);
    if (apart < bestMetres) {
      bestMetres = apart;
      best = pointIsFirst ? List.of(point, foot) : List.of(foot, point);
    }
  }

  /** Returns the point of an edge that is nearest to another. */
  static Vertex foot(Globe globe, Vertex point, Edge edge) {
    List<Vertex> tried = new ArrayList<>(List.of(edge.a, edge.b));
    double length = edge.a.radiansTo(edge.b);
    if (edge.passesThrough(point)) {
      return point;
    } else if (globe == Globe.SPHERE) {
      if (edge.faces(point.x, point.y, point.z)) {
        tried.add(Arcs.at(edge, edge.radiansToFoot(point)));
      }
    } else {
      UnivariateFunction slope = radians -> slope(globe, point, edge, radians);
      int steps = (int) Math.ceil(length / SAMPLE_RADIANS);
      for (int i = 0; i < steps; i++) {
        double from = length * i / steps;
        double to = length * (i + 1) / steps;
        if (slope.value(from) < 0 && slope.value(to) >= 0) {
          tried.add(Arcs.at(edge, new BrentSolver(0, 1e-15, 0).solve(1000, slope, from, to)));
        }
      }
    }
    return Collections.min(tried, Comparator.comparingDouble(foot -> globe.metres(point, foot)));
  }

  /** Returns what has the sign of the distance's change along an edge, and is nearly linear. */
  private static double slope(Globe globe, Vertex point, Edge edge, double radians) {
    Vertex at = edge.at(radians);
    Vector ahead = new Vector(edge.normalX, edge.normalY, edge.normalZ).cross(Vector.of(at));
    double heading = Ground.azimuthDegrees(at, Ground.direction(globe, at, ahead));
    double toPoint = Ground.azimuthDegrees(globe, at, point);
    return -at.radiansTo(point) * Math.cos(Math.toRadians(toPoint - heading));
  }
}
