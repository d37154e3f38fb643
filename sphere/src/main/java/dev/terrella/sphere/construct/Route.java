package dev.terrella.sphere.construct;

import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.measure.Globe;
import dev.terrella.sphere.overlay.Arcs;
import dev.terrella.sphere.overlay.Parts;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.ShapeException;
import java.util.ArrayList;
import java.util.List;

/** The lines of a shape, one after another, measured from the start of the first. */
public final class Route {
  private static final int REFINEMENTS = 8;

  private final Globe globe;
  private final List<Edge> edges = new ArrayList<>();

  /** The metres to the start of each edge, and to the end of the last. */
  private final double[] marks;

  /** Takes a shape of lines, or a point, as which a line of no length is read. */
  public Route(Globe globe, Shape shape) {
    this.globe = globe;
    if (shape.hasRings() || !(shape.has(Chain.Kind.LINE) || shape.isPoint())) {
      throw new ShapeException(
          "only a line can be measured along, and this shape "
              + (shape.isEmpty() ? "is empty" : shape.hasRings() ? "has a polygon" : "has none"));
    }
    for (Chain chain : shape.chains()) {
      Vertex[] line = Parts.vertices(shape, chain);
      for (int i = 1; i < line.length; i++) {
        edges.add(new Edge(line[i - 1], line[i]));
      }
    }
    if (edges.isEmpty()) {
      edges.add(new Edge(shape.coordinates().vertex(0), shape.coordinates().vertex(0)));
    }
    marks = new double[edges.size() + 1];
    for (int i = 0; i < edges.size(); i++) {
      marks[i + 1] = marks[i] + globe.metres(edges.get(i).a, edges.get(i).b);
    }
  }

  /** Returns the point at a share of the length, from 0 to 1. */
  public Vertex at(double fraction) {
    double metres = fraction * marks[edges.size()];
    int number = 0;
    while (marks[number + 1] < metres) {
      number++;
    }
    Edge edge = edges.get(number);
    double wanted = metres - marks[number];
    if (wanted == 0 || metres == marks[number + 1]) {
      return wanted == 0 ? edge.a : edge.b;
    }
    // Metres for each radian vary by 1% at most, so each step gains two digits.
    double length = edge.a.radiansTo(edge.b);
    double radiansInAMetre = length / (marks[number + 1] - marks[number]);
    double radians = wanted * radiansInAMetre;
    for (int i = 0; i < REFINEMENTS && globe != Globe.SPHERE; i++) {
      radians += (wanted - globe.metres(edge.a, edge.at(radians))) * radiansInAMetre;
    }
    return Arcs.at(edge, Math.max(0, Math.min(length, radians)));
  }

  /** Returns the share of the length at which the lines first come nearest to a point. */
  public double fractionAt(Vertex point) {
    double leastSquared = Double.POSITIVE_INFINITY;
    for (Edge edge : edges) {
      leastSquared = Math.min(leastSquared, edge.chordSquared(point.x, point.y, point.z));
    }
    double hopeless = globe.chordSurelyBeyond(globe.mostMetres(Math.sqrt(leastSquared)));
    double least = Double.POSITIVE_INFINITY;
    double along = 0;
    for (int i = 0; i < edges.size(); i++) {
      Edge edge = edges.get(i);
      if (edge.chordSquared(point.x, point.y, point.z) <= hopeless * hopeless) {
        Vertex foot = ClosestPoints.foot(globe, point, edge);
        double apart = globe.metres(point, foot);
        // A line that comes back over itself is no nearer the second time, but for rounding.
        if (apart < least - 1e-8) {
          least = apart;
          along = marks[i] + globe.metres(edge.a, foot);
        }
      }
    }
    return along == 0 ? 0 : Math.min(1, along / marks[edges.size()]);
  }
}
