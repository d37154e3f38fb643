package dev.terrella.sphere.measure;

import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Vertex;

/**
 * The distance from a point to an edge, found from the point's foot on the edge's great circle.
 * That is the usual case of {@link EdgeDistance}. A place on the circle is the tangent of its angle
 * from the foot, so this needs no trigonometry; and the squared distance is then so nearly a
 * parabola that one step finds its least value.
 */
final class Foot {
  /** An edge of under 120°. */
  private static final double LONGEST_CHORD_SQUARED = 3;

  /** A point within 64° of the great circle. Farther off, all of the circle is about as far. */
  private static final double GREATEST_SINE = 0.9;

  private final Globe globe;
  private final Vertex point;
  private final Edge edge;
  private final double sine;
  private final double cosine;

  /** The foot, and the unit tangent there. */
  private final double x;

  private final double y;
  private final double z;
  private final double aheadX;
  private final double aheadY;
  private final double aheadZ;

  Foot(Globe globe, Vertex point, Edge edge) {
    this.globe = globe;
    this.point = point;
    this.edge = edge;
    Vertex a = edge.a;
    double left =
        (point.x - a.x) * edge.normalX
            + (point.y - a.y) * edge.normalY
            + (point.z - a.z) * edge.normalZ;
    sine = Math.abs(left);
    cosine = Math.sqrt(1 - left * left);
    double scale = 1 / cosine;
    x = (point.x - left * edge.normalX) * scale;
    y = (point.y - left * edge.normalY) * scale;
    z = (point.z - left * edge.normalZ) * scale;
    aheadX = edge.normalY * z - edge.normalZ * y;
    aheadY = edge.normalZ * x - edge.normalX * z;
    aheadZ = edge.normalX * y - edge.normalY * x;
  }

  boolean suits() {
    return sine < GREATEST_SINE
        && edge.a.chordSquared(edge.b.x, edge.b.y, edge.b.z) < LONGEST_CHORD_SQUARED;
  }

  double metres() {
    double start = placeOf(edge.a);
    double end = placeOf(edge.b);
    double shift =
        globe == Globe.SPHERE || sine < EdgeDistance.NEAR_RADIANS
            ? 0
            : EdgeDistance.FOOT_SHIFT * sine / cosine;
    if (start >= shift || end <= -shift) {
      return toNearerEnd(start, end);
    } else if (shift == 0) {
      return at(0);
    }
    double from = Math.max(start, -shift);
    double to = Math.min(end, shift);
    double first = from == start ? globe.metres(point, edge.a) : at(from);
    double last = to == end ? globe.metres(point, edge.b) : at(to);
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

  /** Distance grows away from the foot, but an edge on the far side may lead round to it again. */
  private double toNearerEnd(double start, double end) {
    if (Double.isInfinite(start) || Double.isInfinite(end)) {
      return Math.min(globe.metres(point, edge.a), globe.metres(point, edge.b));
    }
    return globe.metres(point, start > -end ? edge.a : edge.b);
  }

  /** What is a right angle or more from the foot is infinitely far ahead or behind. */
  private double placeOf(Vertex end) {
    double ahead = (end.x - x) * aheadX + (end.y - y) * aheadY + (end.z - z) * aheadZ;
    double toward = end.x * x + end.y * y + end.z * z;
    return toward > 0 ? ahead / toward : Math.copySign(Double.POSITIVE_INFINITY, ahead);
  }

  private double at(double place) {
    double scale = 1 / Math.sqrt(1 + place * place);
    return globe.metres(
        point,
        (x + place * aheadX) * scale,
        (y + place * aheadY) * scale,
        (z + place * aheadZ) * scale);
  }
}
