package dev.terrella.sphere.measure;

import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Vertex;

/**
 * The distance to an edge of under 600 km from a point within 60° of it, which is the usual case of
 * {@link EdgeDistance}. A place on the edge is the tangent of its angle from the start, so this
 * needs no trigonometry; and the squared distance is then so nearly a parabola that one step finds
 * its least value.
 */
final class ShortEdge {
  private static final double LONGEST_CHORD_SQUARED = 0.01;

  private final Globe globe;
  private final Vertex point;
  private final Edge edge;

  /** The unit tangent at the start. */
  private final double aheadX;

  private final double aheadY;
  private final double aheadZ;

  ShortEdge(Globe globe, Vertex point, Edge edge) {
    this.globe = globe;
    this.point = point;
    this.edge = edge;
    aheadX = edge.along(edge.a, 1, 0, 0);
    aheadY = edge.along(edge.a, 0, 1, 0);
    aheadZ = edge.along(edge.a, 0, 0, 1);
  }

  static boolean suits(Vertex point, Edge edge) {
    Vertex a = edge.a;
    return a.chordSquared(edge.b.x, edge.b.y, edge.b.z) < LONGEST_CHORD_SQUARED
        && a.chordSquared(point.x, point.y, point.z) < 1;
  }

  double metres() {
    Vertex a = edge.a;
    double length = placeOf(edge.b);
    double foot = placeOf(point);
    double sine =
        Math.abs(
            (point.x - a.x) * edge.normalX
                + (point.y - a.y) * edge.normalY
                + (point.z - a.z) * edge.normalZ);
    double shift =
        globe == Globe.SPHERE || sine < EdgeDistance.NEAR_RADIANS
            ? 0
            : EdgeDistance.FOOT_SHIFT * sine / Math.sqrt(1 - sine * sine);
    if (foot + shift <= 0 || foot - shift >= length) {
      return globe.metres(point, foot <= 0 ? a : edge.b);
    } else if (shift == 0) {
      return at(foot);
    }
    double from = Math.max(0, foot - shift);
    double to = Math.min(length, foot + shift);
    double first = from == 0 ? globe.metres(point, a) : at(from);
    double last = to == length ? globe.metres(point, edge.b) : at(to);
    double least = Math.min(first, last);
    if (Math.abs(first - last) > globe.mostBend(sine) * (to - from) * (to - from) / 2) {
      // The distance cannot bend enough to turn back between the two.
      return least;
    }
    double middle = at((from + to) / 2);
    double bend = (first - middle) * (first + middle) + (last - middle) * (last + middle);
    double step = (first - last) * (first + last) / (2 * bend);
    least = Math.min(least, middle);
    return bend > 0 && Math.abs(step) < 1
        ? Math.min(least, at((from + to + step * (to - from)) / 2))
        : least;
  }

  private double placeOf(Vertex other) {
    Vertex a = edge.a;
    double ahead = (other.x - a.x) * aheadX + (other.y - a.y) * aheadY + (other.z - a.z) * aheadZ;
    return ahead / (other.x * a.x + other.y * a.y + other.z * a.z);
  }

  private double at(double place) {
    double scale = 1 / Math.sqrt(1 + place * place);
    Vertex a = edge.a;
    return globe.metres(
        point,
        (a.x + place * aheadX) * scale,
        (a.y + place * aheadY) * scale,
        (a.z + place * aheadZ) * scale);
  }
}
