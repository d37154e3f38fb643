package dev.terrella.sphere.construct;

import dev.terrella.sphere.exact.Degrees;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.measure.Globe;
import dev.terrella.sphere.overlay.Vector;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;

/**
 * Directions along the ground. A vertex's vector is the ellipsoid's normal, and it turns faster for
 * a step north than for one east, so a direction on the unit sphere is not quite that on the
 * ground.
 */
public final class Ground {
  private static final double FLATTENING = Geodesic.WGS84.Flattening();
  private static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);
  private static final Geodesic ROUND = new Geodesic(1, 0);

  private Ground() {}

  private static double eccentricitySquared(Globe globe) {
    return globe == Globe.SPHERE ? 0 : ECCENTRICITY_SQUARED;
  }

  /** Returns the bearing of the shortest path, clockwise from north, from 0 up to 360. */
  public static double azimuthDegrees(Globe globe, Vertex from, Vertex to) {
    return azimuthDegrees(globe, from.lon, from.lat, to);
  }

  /** At a pole, north is as it is just before the pole on the given meridian. */
  public static double azimuthDegrees(Globe globe, double lon, double lat, Vertex to) {
    double degrees = surface(globe).Inverse(lat, lon, to.lat, to.lon, GeodesicMask.AZIMUTH).azi1;
    return degrees < 0 ? (degrees + 360) % 360 : Math.abs(degrees);
  }

  /**
   * Returns where a geodesic ends. At a pole, the meridian fixes north as it does for a bearing.
   */
  public static Vertex destination(
      Globe globe, double lon, double lat, double azimuthDegrees, double metres) {
    double length = globe == Globe.SPHERE ? metres / globe.equatorialMetres : metres;
    GeodesicData end = surface(globe).Direct(lat, lon, azimuthDegrees, length);
    return metres == 0 ? new Vertex(lon, lat) : new Vertex(end.lon2, end.lat2);
  }

  private static Geodesic surface(Globe globe) {
    return globe == Globe.SPHERE ? ROUND : Geodesic.WGS84;
  }

  static double azimuthDegrees(Vertex at, Vector direction) {
    Vector east = new Vector(-Degrees.sin(at.lon), Degrees.cos(at.lon), 0);
    return Degrees.atan2(direction.dot(east), direction.dot(Vector.of(at).cross(east)));
  }

  /** Returns the unit direction on the ground of a tangent of the unit sphere. */
  static Vector direction(Globe globe, Vertex at, Vector tangent) {
    double squared = eccentricitySquared(globe);
    return tangent.plus(north(at), -tangent.z() * squared / (1 - squared * at.z * at.z)).unit();
  }

  /** Points north, and is as long as the cosine of the latitude. */
  private static Vector north(Vertex at) {
    return new Vector(-at.z * at.x, -at.z * at.y, 1 - at.z * at.z);
  }

  /**
   * Bounds the error of {@link #step}: the curvature changes by under 3e² of itself in a radian.
   */
  static double stepErrorMetres(Globe globe, double metres) {
    return 2 * eccentricitySquared(globe) * metres * metres / globe.equatorialMetres;
  }

  /** Travels in a unit direction as if the ground kept the curvature that it has at the start. */
  static Vector step(Globe globe, Vertex from, Vector direction, double metres) {
    double squared = eccentricitySquared(globe);
    Vector turn =
        direction
            .plus(north(from), direction.z() * squared / (1 - squared))
            .times(metres * Math.sqrt(1 - squared * from.z * from.z) / globe.equatorialMetres);
    double angleSquared = turn.dot(turn);
    double stretch =
        angleSquared < 1e-6
            ? 1 + angleSquared / 3
            : Math.tan(Math.sqrt(angleSquared)) / Math.sqrt(angleSquared);
    return Vector.of(from).plus(turn, stretch);
  }

  /** Returns the place in space, in equatorial radii, where the ground faces a direction. */
  static Vector position(Globe globe, Vector normal) {
    double z = normal.z() * (1 - eccentricitySquared(globe));
    double scale =
        1 / Math.sqrt(normal.x() * normal.x() + normal.y() * normal.y() + z * normal.z());
    return new Vector(scale * normal.x(), scale * normal.y(), scale * z);
  }

  /** No geodesic bends more than a meridian does at the equator, so none has a shorter chord. */
  static double spaceChordSurelyWithin(Globe globe, double metres) {
    double radius = 1 - eccentricitySquared(globe);
    return 2 * radius * Math.sin(metres / globe.equatorialMetres / (2 * radius));
  }
}
