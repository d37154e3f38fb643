package dev.terrella.sphere.measure;

import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.exact.Vertex;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;

/**
 * The surface that metres are measured along. A vertex's unit vector is the surface's normal there,
 * so metres per radian lie between the least and the greatest radius of curvature. That lets chords
 * of the unit sphere bound any distance.
 */
public enum Globe {
  WGS84(6_378_137, 1 / 298.257223563),
  SPHERE(6_371_008.8, 0);

  /** Below 100 km, a chord with its curvature terms is within 0.02 mm of the geodesic. */
  private static final double SHORT_CHORD_SQUARED = 0.0156 * 0.0156;

  /** Covers rounding in a bound, in either direction. */
  private static final double BOUND_MARGIN = 1e-12;

  public final double equatorialMetres;
  final double eccentricitySquared;
  final double leastMetresPerRadian;
  private final double mostMetresPerRadian;
  private final double flattening;

  Globe(double equatorialMetres, double flattening) {
    this.equatorialMetres = equatorialMetres;
    this.flattening = flattening;
    eccentricitySquared = flattening * (2 - flattening);
    leastMetresPerRadian = equatorialMetres * (1 - eccentricitySquared);
    mostMetresPerRadian = equatorialMetres / (1 - flattening);
  }

  /** Returns the length of the shortest path between two points. */
  public double metres(Vertex from, Vertex to) {
    if (flattening == 0) {
      return equatorialMetres * from.radiansTo(to);
    }
    return from.chordSquared(to.x, to.y, to.z) < SHORT_CHORD_SQUARED
        ? shortMetres(from, to)
        : Geodesic.WGS84.Inverse(from.lat, from.lon, to.lat, to.lon, GeodesicMask.DISTANCE).s12;
  }

  /** Takes the chord through the ellipsoid as that of a circle with the curvature along it. */
  private double shortMetres(Vertex from, Vertex to) {
    double fromScale = 1 / Math.sqrt(1 - eccentricitySquared * from.z * from.z);
    double toScale = 1 / Math.sqrt(1 - eccentricitySquared * to.z * to.z);
    double dx = toScale * to.x - fromScale * from.x;
    double dy = toScale * to.y - fromScale * from.y;
    double dz = (toScale * to.z - fromScale * from.z) * (1 - eccentricitySquared);
    double chordSquared = dx * dx + dy * dy + dz * dz;
    if (chordSquared == 0) {
      return 0;
    }
    double turn = (to.x - from.x) * dx + (to.y - from.y) * dy + (to.z - from.z) * dz;
    double bendSquared = turn * turn / chordSquared;
    double stretch = 1 + bendSquared * (1.0 / 24 + bendSquared * (3.0 / 640));
    return equatorialMetres * Math.sqrt(chordSquared) * stretch;
  }

  /** Returns where a geodesic ends that leaves a point at a bearing, clockwise from north. */
  public Vertex travel(Vertex from, double bearingDegrees, double metres) {
    Geodesic surface = flattening == 0 ? Round.GEODESIC : Geodesic.WGS84;
    int wanted = GeodesicMask.LATITUDE | GeodesicMask.LONGITUDE;
    GeodesicData end = surface.Direct(from.lat, from.lon, bearingDegrees, metres, wanted);
    return new Vertex(end.lon2, end.lat2);
  }

  private static final class Round {
    static final Geodesic GEODESIC = new Geodesic(SPHERE.equatorialMetres, 0);
  }

  /** Returns a chord such that points no farther apart are surely within a distance. */
  public double chordSurelyWithin(double metres) {
    return Cap.chordOf(metres / mostMetresPerRadian) - BOUND_MARGIN;
  }

  /** Returns a chord such that points farther apart are surely beyond a distance. */
  public double chordSurelyBeyond(double metres) {
    return Cap.chordOf(metres / leastMetresPerRadian) + BOUND_MARGIN;
  }

  /** Returns a distance no less than that of any two points at most a chord apart. */
  public double mostMetres(double chord) {
    return mostMetresPerRadian * Cap.radiansOf(chord + BOUND_MARGIN);
  }

  /**
   * Bounds the second derivative, in metres by radians along an edge, of the distance from a point
   * at least an angle away. On a convex surface it is at most 1 / distance along a geodesic, and an
   * edge curves from a geodesic by less than three times the eccentricity squared.
   */
  double mostBend(double awayRadians) {
    return mostMetresPerRadian * (1.02 / awayRadians + 0.03);
  }

  /** Returns a distance no greater than that of any two points at least a chord apart. */
  public double leastMetres(double chord) {
    double safe = chord - BOUND_MARGIN;
    if (safe <= 0) {
      return 0;
    }
    return leastMetresPerRadian * (safe < 0.01 ? safe : Cap.radiansOf(safe));
  }
}
