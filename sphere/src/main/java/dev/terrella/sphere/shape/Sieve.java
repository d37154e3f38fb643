package dev.terrella.sphere.shape;

import dev.terrella.sphere.exact.Degrees;
import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Vertex;

/**
 * Passes over the edges that cannot come within a chord of a point, by their longitudes and
 * latitudes alone. That takes no trigonometry for any vertex. Immutable.
 */
public final class Sieve {
  /** An edge that spans fewer degrees than this bulges by less than the next. */
  private static final double SHORT_DEGREES = 0.25;

  private static final double BULGE_DEGREES = Edge.bulgeDegrees(0, SHORT_DEGREES);

  private static final int WEST_OR_EAST = 3;

  private final double west;
  private final double south;
  private final double east;
  private final double north;

  public Sieve(Vertex point, double chord) {
    // A short arc is under 1.01 times its chord, and an angle under 1.05 times a sine up to a half.
    double degrees = chord < 0.25 ? 1.01 * chord / Degrees.RADIANS + BULGE_DEGREES : 180;
    double sine = degrees * Degrees.RADIANS / Math.sqrt(point.x * point.x + point.y * point.y);
    double across = sine < 0.5 ? 1.05 * sine / Degrees.RADIANS : 360;
    boolean wraps = Math.abs(point.lon) + across >= 180;
    west = wraps ? -360 : point.lon - across;
    east = wraps ? 360 : point.lon + across;
    south = point.lat - degrees;
    north = point.lat + degrees;
  }

  /** Returns the first vertex from one on whose edge may come near, or else the last vertex. */
  public int next(Coordinates coordinates, int from, int last) {
    double lon = coordinates.lon(from);
    int sides = sidesOf(lon, coordinates.lat(from));
    for (int i = from; i < last; i++) {
      double toLon = coordinates.lon(i + 1);
      int toSides = sidesOf(toLon, coordinates.lat(i + 1));
      int both = sides & toSides;
      if (both == 0
          || Math.abs(toLon - lon) >= ((both & WEST_OR_EAST) != 0 ? 180 : SHORT_DEGREES)) {
        return i;
      }
      lon = toLon;
      sides = toSides;
    }
    return last;
  }

  /** Returns a bit for each side that a place lies beyond. */
  private int sidesOf(double lon, double lat) {
    return (lon < west ? 1 : 0)
        | (lon > east ? 2 : 0)
        | (lat < south ? 4 : 0)
        | (lat > north ? 8 : 0);
  }
}
