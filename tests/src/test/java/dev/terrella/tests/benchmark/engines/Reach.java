package dev.terrella.tests.benchmark.engines;

import dev.terrella.Earth;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;
import org.locationtech.jts.geom.Coordinate;

/**
 * A distance to search within. The peers that know no ellipsoid search the sphere, and solve a
 * geodesic only for points between {@link #innerRadians} and {@link #outerRadians}.
 */
public record Reach(double metres, Earth earth) {
  static final double SPHERE_RADIUS_METRES = 6_371_008.8;

  /** The least and greatest radii of curvature of WGS84, rounded outward. */
  private static final double LEAST_RADIUS_METRES = 6_335_439;

  private static final double GREATEST_RADIUS_METRES = 6_399_594;

  boolean onSphere() {
    return earth == Earth.SPHERE;
  }

  double innerRadians() {
    return metres / (onSphere() ? SPHERE_RADIUS_METRES : GREATEST_RADIUS_METRES);
  }

  double outerRadians() {
    return metres / (onSphere() ? SPHERE_RADIUS_METRES : LEAST_RADIUS_METRES);
  }

  boolean holdsOnEllipsoid(Coordinate centre, double lon, double lat) {
    return Geodesic.WGS84.Inverse(centre.y, centre.x, lat, lon, GeodesicMask.DISTANCE).s12
        <= metres;
  }
}
