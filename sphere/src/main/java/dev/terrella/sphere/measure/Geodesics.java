package dev.terrella.sphere.measure;

import dev.terrella.sphere.exact.Degrees;

/**
 * The length of a geodesic on WGS84, from the unit normals at its ends. It is within a micrometre
 * of GeographicLib's, which takes twenty times as long, and which is left the ends that are nearly
 * opposite.
 *
 * <p>On the auxiliary sphere of reduced latitudes a geodesic is a great circle, whose longitudes
 * differ by a small turn more than the true ones. The turn is found by iteration, and the series
 * are those of Karney's "Algorithms for geodesics" (2013). Distance changes with longitude at a
 * known rate, so what is left of the turn's error is taken off, and only its square remains.
 */
final class Geodesics {
  private static final double A = 6_378_137;
  private static final double F = 1 / 298.257223563;
  private static final double B = A * (1 - F);
  private static final double SECOND_ECCENTRICITY_SQUARED = F * (2 - F) / ((1 - F) * (1 - F));
  private static final double N = F / (2 - F);

  /** Ends more than about 165° apart. Short of that, each round gains a digit or two. */
  private static final double FARTHEST_COSINE = -0.966;

  /** An error in the turn whose square is under a tenth of a micrometre. */
  private static final double SETTLED_RADIANS = 1e-7;

  private static final int MOST_ROUNDS = 8;

  private Geodesics() {}

  /** Returns NaN if the ends are nearly opposite. They must be at least a kilometre apart. */
  static double metres(double x1, double y1, double z1, double x2, double y2, double z2) {
    if (x1 * x2 + y1 * y2 + z1 * z2 < FARTHEST_COSINE) {
      return Double.NaN;
    }
    double scale1 = 1 / Math.sqrt(1 - F * (2 - F) * z1 * z1);
    double scale2 = 1 / Math.sqrt(1 - F * (2 - F) * z2 * z2);
    double sin1 = (1 - F) * z1 * scale1;
    double sin2 = (1 - F) * z2 * scale2;
    // The cosines of both reduced latitudes, times the cosine and the sine of the longitude.
    double along = (x1 * x2 + y1 * y2) * scale1 * scale2;
    double across = (x1 * y2 - y1 * x2) * scale1 * scale2;
    double cos1Squared = (x1 * x1 + y1 * y1) * scale1 * scale1;
    double cos2Squared = (x2 * x2 + y2 * y2) * scale2 * scale2;
    double turn = 0;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double square = turn * turn;
      double sinTurn = turn * (1 - square * (1.0 / 6 - square * (1.0 / 120)));
      double cosTurn = 1 - square * (0.5 - square * (1.0 / 24 - square * (1.0 / 720)));
      double turnedAlong = along * cosTurn - across * sinTurn;
      double turnedAcross = across * cosTurn + along * sinTurn;
      double cosArc = sin1 * sin2 + turnedAlong;
      double sinArcSquared =
          turnedAcross * turnedAcross
              + (sin1 * sin1 * cos2Squared + sin2 * sin2 * cos1Squared)
              - 2 * sin1 * sin2 * turnedAlong;
      double sinArc = Math.sqrt(sinArcSquared);
      double arc = Degrees.RADIANS * Degrees.atan2(sinArc, cosArc);
      double inverse = 1 / sinArc;
      // The azimuth at the equator, and its squared cosine times that of twice the arc's middle.
      double sinAzimuth = turnedAcross * inverse;
      double cosSquared = 1 - sinAzimuth * sinAzimuth;
      double middle = cosSquared * cosArc - 2 * sin1 * sin2;
      double error =
          F * sinAzimuth * longitudeIntegral(arc, sinArc, cosArc, cosSquared, middle) - turn;
      if (error * error < SETTLED_RADIANS * SETTLED_RADIANS * sinArc) {
        return B * lengthIntegral(arc, sinArc, cosArc, cosSquared, middle) + A * sinAzimuth * error;
      }
      // Newton's step, with the slope that the first term of the integral has.
      double bend = sinAzimuth * sinAzimuth;
      double slope = F * (bend + arc * inverse * (turnedAlong - bend * cosArc));
      turn += error / (1 - slope);
    }
    return Double.NaN;
  }

  /** Returns the series' small parameter, divided by the squared cosine of the azimuth. */
  private static double parameter(double cosSquared) {
    double k = SECOND_ECCENTRICITY_SQUARED * cosSquared;
    return SECOND_ECCENTRICITY_SQUARED
        * (0.25 - k * (0.125 - k * (5.0 / 64 - k * (7.0 / 128 - k * (21.0 / 512)))));
  }

  private static double longitudeIntegral(
      double arc, double sinArc, double cosArc, double cosSquared, double middle) {
    double share = parameter(cosSquared);
    double e = share * cosSquared;
    double m = share * middle;
    double scale = 1 - e * ((1 - N) / 2 + e * ((2 + N - 3 * N * N) / 8 + e * ((1 + 3 * N) / 16)));
    double first = m * ((1 - N) / 4 + e * ((1 - N * N) / 8 + e * (3.0 / 64))) * sinArc;
    double second = (2 * m * m - e * e) * ((2 - 3 * N) / 32 + e * (3.0 / 64)) * 2 * sinArc * cosArc;
    return scale * (arc + 2 * (first + second));
  }

  private static double lengthIntegral(
      double arc, double sinArc, double cosArc, double cosSquared, double middle) {
    double share = parameter(cosSquared);
    double e = share * cosSquared;
    double m = share * middle;
    double e2 = e * e;
    // Each is a power of the parameter, times the cosine of a multiple of twice the arc's middle.
    double twice = 2 * m * m - e2;
    double thrice = 2 * m * twice - e2 * m;
    double fourTimes = 2 * m * thrice - e2 * twice;
    double sinTwice = 2 * sinArc * cosArc;
    double sinThrice = 2 * cosArc * sinTwice - sinArc;
    double sinFourTimes = 2 * cosArc * sinThrice - sinTwice;
    double waves =
        m * (-0.5 + e2 * (3.0 / 16)) * sinArc
            + twice * (-1.0 / 16 + e2 * (1.0 / 32)) * sinTwice
            - thrice * (1.0 / 48) * sinThrice
            - fourTimes * (5.0 / 512) * sinFourTimes;
    return (1 + e2 * (0.25 + e2 * (1.0 / 64))) / (1 - e) * (arc + 2 * waves);
  }
}
