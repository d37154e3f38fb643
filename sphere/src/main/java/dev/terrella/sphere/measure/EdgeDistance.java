package dev.terrella.sphere.measure;

import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Vertex;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** The distance from a point to the nearest point of an edge. */
final class EdgeDistance {
  /**
   * The ellipsoid turns a right angle by less than 0.007 radians, which moves the nearest point by
   * that share of the tangent of the distance. This allows four times as much.
   */
  static final double FOOT_SHIFT = 0.03;

  /** From farther than this, the foot on the sphere says too little about the ellipsoid. */
  private static final double FAR_RADIANS = 1.2;

  /** Closer than this, about 6 m, the foot on the sphere gives the distance to 0.2 mm. */
  static final double NEAR_RADIANS = 1e-6;

  private static final double SAMPLE_RADIANS = 0.1;

  private EdgeDistance() {}

  /** Returns the distance, or perhaps infinity if it is over a limit. */
  static double metres(Globe globe, Vertex point, Edge edge, double limitMetres) {
    if (globe != Globe.SPHERE && isBeyond(globe, point, edge, limitMetres)) {
      return Double.POSITIVE_INFINITY;
    } else if (!edge.hasLength()) {
      return globe.metres(point, edge.a);
    }
    Foot foot = new Foot(globe, point, edge);
    return foot.suits() ? foot.metres() : anyMetres(globe, point, edge);
  }

  /** Tries rough distances to the ends, where those cost less than true ones. */
  private static boolean isBeyond(Globe globe, Vertex point, Edge edge, double limitMetres) {
    Vertex a = edge.a;
    Vertex b = edge.b;
    double awaySquared = point.chordSquared(a.x, a.y, a.z);
    double lengthSquared = a.chordSquared(b.x, b.y, b.z);
    if (awaySquared < Globe.SHORT_CHORD_SQUARED
        || lengthSquared > awaySquared / 100
        || Double.isInfinite(limitMetres)) {
      return false;
    }
    // The edge is under a tenth of its distance long, which these two margins allow for.
    double sag = globe.mostBend(0.89 * Math.sqrt(awaySquared)) * 1.01 * lengthSquared / 8;
    return globe.leastMetres(point.x, point.y, point.z, a.x, a.y, a.z) - sag > limitMetres
        && globe.leastMetres(point.x, point.y, point.z, b.x, b.y, b.z) - sag > limitMetres;
  }

  /** Takes an edge of any length, however far. */
  static double anyMetres(Globe globe, Vertex point, Edge edge) {
    double toStart = globe.metres(point, edge.a);
    double toEnd = globe.metres(point, edge.b);
    double toEnds = Math.min(toStart, toEnd);
    double length = edge.a.radiansTo(edge.b);
    if (length == 0) {
      return toEnds;
    }
    double foot = edge.radiansToFoot(point);
    double radians = point.radiansTo(edge.at(foot));
    if (globe == Globe.SPHERE || radians < NEAR_RADIANS) {
      return foot > 0 && foot < length ? Math.min(toEnds, at(globe, point, edge, foot)) : toEnds;
    }
    if (Math.abs(toStart - toEnd) > globe.mostBend(radians) * length * length / 2) {
      // The distance cannot bend enough to turn back between the ends.
      return toEnds;
    }
    if (radians > FAR_RADIANS) {
      return Math.min(toEnds, sample(globe, point, edge, length));
    }
    double shift = FOOT_SHIFT * Math.tan(radians);
    double from = Math.max(0, foot - shift);
    double to = Math.min(length, foot + shift);
    return from < to ? Math.min(toEnds, search(globe, point, edge, from, to)) : toEnds;
  }

  /** Searches around each sample that is no farther than its neighbours. */
  private static double sample(Globe globe, Vertex point, Edge edge, double length) {
    int steps = (int) Math.ceil(length / SAMPLE_RADIANS);
    double step = length / steps;
    double best = Double.POSITIVE_INFINITY;
    double before = best;
    double here = at(globe, point, edge, 0);
    for (int i = 0; i <= steps; i++) {
      double after = i < steps ? at(globe, point, edge, (i + 1) * step) : Double.POSITIVE_INFINITY;
      if (here <= before && here <= after) {
        double from = Math.max(0, i - 1) * step;
        best = Math.min(best, search(globe, point, edge, from, Math.min(steps, i + 1) * step));
      }
      before = here;
      here = after;
    }
    return best;
  }

  private static double at(Globe globe, Vertex point, Edge edge, double radians) {
    return globe.metres(point, edge.at(radians));
  }

  /** Distance is flat at its minimum, so a ten-thousandth of the interval is ample. */
  private static double search(Globe globe, Vertex point, Edge edge, double from, double to) {
    return new BrentOptimizer(1e-6, 1e-4)
        .optimize(
            new MaxEval(200),
            new UnivariateObjectiveFunction(t -> at(globe, point, edge, from + t * (to - from))),
            GoalType.MINIMIZE,
            new SearchInterval(0, 1))
        .getValue();
  }
}
