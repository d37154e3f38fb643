package dev.terrella.sphere.exact;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Which way three points turn, decided for their longitudes and latitudes as given, and not for
 * their rounded vectors. Zero is kept: there is no perturbation and no tolerance.
 */
public final class Orientation {
  /**
   * Moving one point by e changes the determinant by at most e times the opposite side, so all
   * three by 2e(|u| + |v|), with u and v the sides from the first point. Rounding adds less than
   * 1e-15 |u||v|, and a side is at most 2. With e = 1.1e-15, that is below 4e-15 (|u| + |v|).
   */
  private static final double ERROR_PER_LENGTH = 4e-15;

  /** Covers the terms of second order in e. */
  private static final double ERROR_FLOOR = 1e-28;

  private static final int UNKNOWN = 2;
  private static final AtomicLong PRECISE_TESTS = new AtomicLong();

  private Orientation() {}

  /** Returns 1 if c is left of the great circle from a to b, -1 if right, and 0 if on it. */
  public static int of(Vertex a, Vertex b, Vertex c) {
    double determinant = determinant(a, b, c);
    double error = error(a, b, c);
    if (determinant > error) {
      return 1;
    }
    return determinant < -error ? -1 : exactly(a, b, c);
  }

  /** Returns how many tests in this JVM have needed high precision. */
  public static long preciseTests() {
    return PRECISE_TESTS.get();
  }

  /** Returns twice the area of the triangle as seen from far above it, rounded. */
  public static double determinant(Vertex a, Vertex b, Vertex c) {
    double ux = b.x - a.x;
    double uy = b.y - a.y;
    double uz = b.z - a.z;
    double vx = c.x - a.x;
    double vy = c.y - a.y;
    double vz = c.z - a.z;
    return a.x * (uy * vz - uz * vy) + a.y * (uz * vx - ux * vz) + a.z * (ux * vy - uy * vx);
  }

  static double error(Vertex a, Vertex b, Vertex c) {
    return ERROR_PER_LENGTH * (taxicab(a, b) + taxicab(a, c)) + ERROR_FLOOR;
  }

  static double taxicab(Vertex a, Vertex b) {
    return Math.abs(b.x - a.x) + Math.abs(b.y - a.y) + Math.abs(b.z - a.z);
  }

  private static int exactly(Vertex a, Vertex b, Vertex c) {
    if (a.sameAs(b) || a.sameAs(c) || b.sameAs(c)) {
      return 0;
    }
    int sign = onKnownCircle(a, b, c);
    if (sign == UNKNOWN) {
      sign = onKnownCircle(b, c, a);
    }
    if (sign == UNKNOWN) {
      sign = onKnownCircle(c, a, b);
    }
    if (sign != UNKNOWN) {
      return sign;
    }
    int bits = PreciseVector.bitsFor(a, b, c);
    return preciseSign(a.precise(bits).cross(b.precise(bits)), c.precise(bits));
  }

  static int preciseSign(PreciseVector normal, PreciseVector point) {
    PRECISE_TESTS.incrementAndGet();
    return normal.signOfDot(point);
  }

  /** Decides by comparisons alone when a and b are on the equator or in one meridian plane. */
  private static int onKnownCircle(Vertex a, Vertex b, Vertex c) {
    if (a.lat == 0 && b.lat == 0) {
      return Longitudes.turn(a.lon, b.lon) * (int) Math.signum(c.lat);
    }
    double meridian = a.isPole() ? b.lon : a.lon;
    int northward;
    if (a.isPole() || b.isPole() || a.lon == b.lon) {
      northward = a.isPole() && b.isPole() ? 0 : b.compareLatitude(a);
    } else if (Longitudes.opposite(a.lon, b.lon)) {
      northward = (int) Math.signum(a.lat + b.lat);
    } else {
      return UNKNOWN;
    }
    return c.isPole() ? 0 : -northward * Longitudes.turn(meridian, c.lon);
  }
}
