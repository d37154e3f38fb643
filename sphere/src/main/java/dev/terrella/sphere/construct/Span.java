package dev.terrella.sphere.construct;

import dev.terrella.sphere.exact.Degrees;
import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Longitudes;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.locate.Star;
import dev.terrella.sphere.overlay.Parts;
import dev.terrella.sphere.shape.Location;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The least range of degrees around a shape. It crosses 180 if west is greater than east. */
public record Span(double west, double south, double east, double north) {
  private record Stretch(double west, double east) {}

  /**
   * Returns the range of a shape that is not empty.
   *
   * @param bulges false if the arcs only stand for edges that are straight on the flat map
   */
  public static Span of(Shape shape, boolean bulges) {
    Parts parts = Parts.of(shape);
    List<Vertex[]> chains = parts.chains();
    parts.points().forEach(point -> chains.add(new Vertex[] {point, point}));
    List<Stretch> stretches = new ArrayList<>();
    double south = 90;
    double north = -90;
    for (Vertex[] chain : chains) {
      for (int i = 1; i < chain.length; i++) {
        Edge edge = new Edge(chain[i - 1], chain[i]);
        double apex = bulges ? apexDegrees(edge) : edge.a.lat;
        south = Math.min(south, Math.min(apex, Math.min(edge.a.lat, edge.b.lat)));
        north = Math.max(north, Math.max(apex, Math.max(edge.a.lat, edge.b.lat)));
        addLongitudes(edge, stretches);
      }
    }
    for (int pole = -90; pole <= 90 && !parts.faces().isEmpty(); pole += 180) {
      Star star = Star.of(shape, new Vertex(0, pole));
      if (star.firstSector() == Location.INTERIOR && star.centre() == Location.INTERIOR) {
        south = Math.min(south, pole);
        north = Math.max(north, pole);
        stretches.add(new Stretch(-180, 180));
      }
    }
    return leavingWidestGap(stretches, south, north);
  }

  /** Returns the latitude at which an edge turns back, or that of its start if it does not. */
  private static double apexDegrees(Edge edge) {
    double rise = edge.along(edge.a, 0, 0, 1);
    if (edge.isMeridian() || rise * edge.along(edge.b, 0, 0, 1) >= 0) {
      return edge.a.lat;
    }
    double tilt = Degrees.atan2(Math.hypot(edge.normalX, edge.normalY), Math.abs(edge.normalZ));
    return Math.copySign(tilt, rise);
  }

  /** A pole has no longitude of its own. */
  private static void addLongitudes(Edge edge, List<Stretch> stretches) {
    double from = edge.a.isPole() ? edge.b.lon : edge.a.lon;
    double to = edge.b.isPole() ? from : edge.b.lon;
    if (Longitudes.jumps(from, to)) {
      stretches.add(new Stretch(Math.max(from, to), 180));
      stretches.add(new Stretch(-180, Math.min(from, to)));
    } else if (!edge.a.isPole() || !edge.b.isPole()) {
      stretches.add(new Stretch(Math.min(from, to), Math.max(from, to)));
    }
  }

  private static Span leavingWidestGap(List<Stretch> stretches, double south, double north) {
    if (stretches.isEmpty()) {
      return new Span(0, south, 0, north);
    }
    stretches.sort(Comparator.comparingDouble(Stretch::west));
    double west = stretches.get(0).west;
    double east = stretches.stream().mapToDouble(Stretch::east).max().orElseThrow();
    double widest = west + 360 - east;
    double reached = west;
    for (Stretch stretch : stretches) {
      if (stretch.west - reached > widest) {
        widest = stretch.west - reached;
        west = stretch.west;
        east = reached == -180 ? 180 : reached;
      }
      reached = Math.max(reached, stretch.east);
    }
    return new Span(west, south, east, north);
  }
}
