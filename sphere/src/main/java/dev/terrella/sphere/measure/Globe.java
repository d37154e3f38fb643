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
  static final double SHORT_CHORD_SQUARED = 0.0156 * 0.0156;

  /** Of a chord that is surely beyond a distance, this share is surely within it. */
  static final double IN_DOUBT = 0.989;

  /**
   * Up to 143° apart, Andoyer's formula is off by under three times the flattening squared, as a
   * test holds it to. This allows for twice that.
   */
  private static final double ROUGH_SHARE = 1 - 7e-5;

  private static final double ROUGH_CHORD_SQUARED = 3.6;

  /**
   * As a point moves by a radian, its distance from another on WGS84 drifts from that on the mean
   * sphere by under this many radians, up to 130° apart. The two scales differ by 0.005 at most,
   * and the two directions by 0.011, as a test holds them to.
   */
  private static final double DRIFT = 0.016;

  /**
   * A longer geodesic between vertices is rounded down to a step of 8 µm. That hides the rounding
   * of unit vectors, so that equal distances, as on either side of a meridian, tie.
   */
  private static final double STEPPED_METRES = 0x1p16;

  private static final double STEP_METRES = 0x1p-17;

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
    double metres = onEllipsoid(from, to.x, to.y, to.z);
    if (Double.isNaN(metres)) {
      return Geodesic.WGS84.Inverse(from.lat, from.lon, to.lat, to.lon, GeodesicMask.DISTANCE).s12;
    }
    return metres < STEPPED_METRES ? metres : Math.floor(metres / STEP_METRES) * STEP_METRES;
  }

  /** As that, to the point that has a unit normal. */
  public double metres(Vertex from, double x, double y, double z) {
    double metres =
        flattening == 0 ? equatorialMetres * from.radiansTo(x, y, z) : onEllipsoid(from, x, y, z);
    return Double.isNaN(metres) ? metres(from, Vertex.toward(x, y, z)) : metres;
  }

  /** Returns NaN if the points are nearly opposite. */
  private double onEllipsoid(Vertex from, double x, double y, double z) {
    return from.chordSquared(x, y, z) < SHORT_CHORD_SQUARED
        ? shortMetres(from, x, y, z)
        : Geodesics.metres(from.x, from.y, from.z, x, y, z);
  }

  /** Takes the chord through the ellipsoid as that of a circle with the curvature along it. */
  private double shortMetres(Vertex from, double x, double y, double z) {
    double fromScale = 1 / Math.sqrt(1 - eccentricitySquared * from.z * from.z);
    double toScale = 1 / Math.sqrt(1 - eccentricitySquared * z * z);
    double dx = toScale * x - fromScale * from.x;
    double dy = toScale * y - fromScale * from.y;
    double dz = (toScale * z - fromScale * from.z) * (1 - eccentricitySquared);
    double chordSquared = dx * dx + dy * dy + dz * dz;
    if (chordSquared == 0) {
      return 0;
    }
    double turn = (x - from.x) * dx + (y - from.y) * dy + (z - from.z) * dz;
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

  /**
   * Returns a chord such that two points farther apart are also farther in metres than a pair at a
   * given chord, whose points are in all no more than another chord from theirs.
   */
  double chordSurelyFarther(double chord, double movedChord) {
    if (flattening == 0) {
      return chord;
    }
    return chord < 1.5 && movedChord < 0.5 ? chord + DRIFT * movedChord : Double.POSITIVE_INFINITY;
  }

  /** Returns a distance no less than that of any two points at most a chord apart. */
  public double mostMetres(double chord) {
    double safe = chord + BOUND_MARGIN;
    // A short arc is over its chord by less than the cube of that over 23.
    return mostMetresPerRadian
        * (safe < 0.1 ? safe + safe * safe * safe / 23 : Cap.radiansOf(safe));
  }

  /**
   * Bounds the second derivative, in metres by radians along an edge, of the distance from a point
   * at least an angle away. On a convex surface it is at most 1 / distance along a geodesic, and an
   * edge curves from a geodesic by less than three times the eccentricity squared.
   */
  double mostBend(double awayRadians) {
    return mostMetresPerRadian * (1.02 / awayRadians + 0.03);
  }

  /**
   * Returns no more than the distance between the points with two unit normals. On WGS84 it is a
   * hundred times as tight as a chord's bound, at a fifth of the cost of the distance.
   */
  public double leastMetres(double x1, double y1, double z1, double x2, double y2, double z2) {
    double squared = (x1 - x2) * (x1 - x2) + (y1 - y2) * (y1 - y2) + (z1 - z2) * (z1 - z2);
    double chord = Math.sqrt(squared);
    if (squared < BOUND_MARGIN || squared > ROUGH_CHORD_SQUARED) {
      return leastMetres(chord);
    }
    double radians = Cap.radiansOf(chord);
    double sines = 1.5 * chord * Math.sqrt(4 - squared);
    double drop =
        (radians + sines) * (z1 - z2) * (z1 - z2) / squared
            + (radians - sines) * (z1 + z2) * (z1 + z2) / (4 - squared);
    return ROUGH_SHARE * equatorialMetres * (radians - flattening / 2 * drop);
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
