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

  /** The line's acceleration across the globe is at most width² / 2 + 2 width rise. */
  private double mostRadians() {
    double width = Math.toRadians(Math.abs(toLon - fromLon));
    return (width / 2 + 2 * Math.toRadians(Math.abs(toLat - fromLat))) * width / 8;
  }
}
