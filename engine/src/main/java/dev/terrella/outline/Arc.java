package dev.terrella.outline;

import dev.terrella.sphere.exact.Vertex;

/** The shorter great-circle arc between two positions whose longitudes are at most 180° apart. */
public record Arc(double fromLon, double fromLat, double toLon, double toLat) {
  private static final double RADIUS_METRES = 6.4e6;

  /** Ends whose cross product is smaller are one point, or antipodes. */
  private static final double LEAST_SINE = 1e-12;

  /** Tells whether the straight line of the flat map between the ends strays farther from it. */
  public boolean straysBeyond(double metres) {
    if (mostRadians() * RADIUS_METRES <= metres) {
      return false;
    }
    Vertex from = new Vertex(fromLon, fromLat);
    Vertex to = new Vertex(toLon, toLat);
    double x = from.y * to.z - from.z * to.y;
    double y = from.z * to.x - from.x * to.z;
    double z = from.x * to.y - from.y * to.x;
    double sine = Math.sqrt(x * x + y * y + z * z);
    if (sine < LEAST_SINE) {
      return from.chordSquared(to.x, to.y, to.z) > 1;
    }
    // A line across the equator meets the arc in its middle, so the quarters count too.
    for (int quarter = 1; quarter < 4; quarter++) {
      Vertex on =
          new Vertex(
              ((4 - quarter) * fromLon + quarter * toLon) / 4,
              ((4 - quarter) * fromLat + quarter * toLat) / 4);
      if (Math.abs(on.x * x + on.y * y + on.z * z) * RADIUS_METRES > metres * sine) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the latitude where the arc meets a meridian, given by its distance in degrees from that
   * of each end. It is the same bits for the arc backward. No end may be a pole.
   */
  public static double latitudeBetween(
      double fromLat, double fromDegrees, double toLat, double toDegrees) {
    double weighted =
        Math.tan(Math.toRadians(fromLat)) * Math.sin(Math.toRadians(toDegrees))
            + Math.tan(Math.toRadians(toLat)) * Math.sin(Math.toRadians(fromDegrees));
    return Math.toDegrees(Math.atan(weighted / Math.sin(Math.toRadians(fromDegrees + toDegrees))));
  }

  /** Returns the greater of a latitude and the arc's northernmost. No end may be a pole. */
  public double northOf(double lat) {
    double high = Math.max(fromLat, toLat);
    double width = Math.toRadians(Math.abs(toLon - fromLon));
    // Below 90° of width, an arc bulges by less than width² / 8.
    if (high <= 0 || (width < Math.PI / 2 && high + Math.toDegrees(width * width / 8) <= lat)) {
      return Math.max(lat, high);
    }
    double upper = Math.tan(Math.toRadians(high));
    double lower = Math.tan(Math.toRadians(Math.min(fromLat, toLat)));
    if (Math.cos(width) * upper >= lower) {
      return Math.max(lat, high);
    }
    double half = Math.sin(width / 2);
    double apex = Math.sqrt((upper - lower) * (upper - lower) + 4 * upper * lower * half * half);
    return Math.max(Math.max(lat, high), Math.toDegrees(Math.atan2(apex, Math.sin(width))));
  }

  /** The line's acceleration across the globe is at most width² / 2 + 2 width rise. */
  private double mostRadians() {
    double width = Math.toRadians(Math.abs(toLon - fromLon));
    return (width / 2 + 2 * Math.toRadians(Math.abs(toLat - fromLat))) * width / 8;
  }
}
