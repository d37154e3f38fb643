package dev.terrella.sphere.exact;

/**
 * The shorter great-circle arc between two vertices. It has no length, or runs along one meridian,
 * or is slanted: then its longitude changes one way only, by less than 180. Immutable.
 */
public final class Edge {
  /** Covers the estimate of a crossing's latitude, and rounding. */
  private static final double LATITUDE_MARGIN_DEGREES = 1e-8;

  public final Vertex a;
  public final Vertex b;

  /** The unit normal, on the edge's left. Zero if the edge has no length. */
  public final double normalX;

  public final double normalY;
  public final double normalZ;

  /** 1 if the edge runs eastward, -1 if westward, and 0 if it is not slanted. */
  public final int eastward;

  private final double west;
  private final double east;
  private final double south;
  private final double north;

  public Edge(Vertex a, Vertex b) {
    this.a = a;
    this.b = b;
    boolean polar = a.isPole() || b.isPole();
    eastward = polar ? 0 : Longitudes.turn(a.lon, b.lon);
    boolean everywhere = polar || Longitudes.jumps(a.lon, b.lon);
    west = everywhere ? -180 : a.lon < b.lon ? a.lon : b.lon;
    east = everywhere ? 180 : a.lon < b.lon ? b.lon : a.lon;
    double bulge = polar ? 0 : bulgeDegrees(a.lon, b.lon);
    south = (a.lat < b.lat ? a.lat : b.lat) - bulge;
    north = (a.lat < b.lat ? b.lat : a.lat) + bulge;

    double x = a.y * (b.z - a.z) - a.z * (b.y - a.y);
    double y = a.z * (b.x - a.x) - a.x * (b.z - a.z);
    double z = a.x * (b.y - a.y) - a.y * (b.x - a.x);
    double squared = x * x + y * y + z * z;
    if (squared < 1e-14 || (squared < 1e-4 && a.chordSquared(b.x, b.y, b.z) > 2)) {
      // The rounded vectors are too close, or too nearly opposite, to give a direction.
      double half = Longitudes.difference(a.lon, b.lon) / 2;
      double outward = -Degrees.sin(half) * Degrees.sin(a.lat + b.lat);
      double sideways = Degrees.cos(half) * Degrees.sin(a.lat - b.lat);
      x = outward * Degrees.cos(a.lon + half) - sideways * Degrees.sin(a.lon + half);
      y = outward * Degrees.sin(a.lon + half) + sideways * Degrees.cos(a.lon + half);
      z = Degrees.cos(a.lat) * Degrees.cos(b.lat) * Degrees.sin(2 * half);
      squared = x * x + y * y + z * z;
    }
    double scale = squared < Double.MIN_NORMAL ? 0 : 1 / Math.sqrt(squared);
    normalX = x * scale;
    normalY = y * scale;
    normalZ = z * scale;
  }

  /**
   * Bounds how far an arc strays beyond the latitudes of its ends. The tangent of its latitude
   * grows by at most 1 / cos(span / 2), which is less than span² / 8 radians up to a right angle.
   */
  public static double bulgeDegrees(double fromLon, double toLon) {
    double span = Math.abs(toLon - fromLon);
    if (span > 180) {
      span = 360 - span;
    }
    return span > 90 ? 180 : span * span * (Degrees.RADIANS / 8) + LATITUDE_MARGIN_DEGREES;
  }

  /** Tells whether the ends differ. */
  public boolean hasLength() {
    return eastward != 0 || a.lat != b.lat;
  }

  /** Tells whether the edge is not slanted. */
  public boolean isMeridian() {
    return eastward == 0;
  }

  boolean isEquator() {
    return a.lat == 0 && b.lat == 0;
  }

  /** Returns the longitude of an edge that is not slanted. */
  double meridian() {
    return a.isPole() ? b.lon : a.lon;
  }

  /** Tells cheaply whether the edges might share a point. */
  public boolean mayMeet(Edge other) {
    return west <= other.east && other.west <= east && south <= other.north && other.south <= north;
  }

  public boolean isCollinearWith(Edge other) {
    return Orientation.of(a, b, other.a) == 0 && Orientation.of(a, b, other.b) == 0;
  }

  /** Tells exactly whether a point is on the edge and is not one of its ends. */
  public boolean passesThrough(Vertex point) {
    if (point.isPole()) {
      return false;
    }
    if (isMeridian()) {
      return point.compareLongitude(meridian()) == 0
          && point.compareLatitude(a) * point.compareLatitude(b) < 0;
    }
    int product = point.compareLongitude(a.lon) * point.compareLongitude(b.lon);
    return (Longitudes.jumps(a.lon, b.lon) ? product > 0 : product < 0) && point.sideOf(this) == 0;
  }

  /** Tells exactly whether the first of two points of this edge comes before the second. */
  public boolean precedes(Vertex first, Vertex second) {
    return isMeridian()
        ? second.compareLatitude(first) == b.compareLatitude(a)
        : Longitudes.turn(first.lon, second.lon) == eastward;
  }

  PreciseVector preciseNormal(int bits) {
    return a.precise(bits).cross(b.precise(bits));
  }

  /** Returns the component of a vector along the edge's direction of travel at one of its ends. */
  public double along(Vertex end, double x, double y, double z) {
    return x * (normalY * end.z - normalZ * end.y)
        + y * (normalZ * end.x - normalX * end.z)
        + z * (normalX * end.y - normalY * end.x);
  }

  /** Tells whether the point of the great circle nearest to a unit vector is inside the edge. */
  public boolean faces(double x, double y, double z) {
    return along(a, x - a.x, y - a.y, z - a.z) > 0 && along(b, x - b.x, y - b.y, z - b.z) < 0;
  }

  /** Returns the squared chord from a unit vector to the nearest point of the edge. */
  public double chordSquared(double x, double y, double z) {
    if (!faces(x, y, z)) {
      double toA = a.chordSquared(x, y, z);
      double toB = b.chordSquared(x, y, z);
      return toA < toB ? toA : toB;
    }
    double sine = (x - a.x) * normalX + (y - a.y) * normalY + (z - a.z) * normalZ;
    double flatX = x - sine * normalX;
    double flatY = y - sine * normalY;
    double flatZ = z - sine * normalZ;
    double drop = 1 - Math.sqrt(flatX * flatX + flatY * flatY + flatZ * flatZ);
    return sine * sine + drop * drop;
  }

  /** Returns the angle from the start, along the great circle, to the foot of a point. */
  public double radiansToFoot(Vertex point) {
    double ahead = along(a, point.x - a.x, point.y - a.y, point.z - a.z);
    return Degrees.RADIANS * Degrees.atan2(ahead, a.x * point.x + a.y * point.y + a.z * point.z);
  }

  /** Returns the point at an angle from the start, along the great circle. */
  public Vertex at(double radians) {
    double sin = Math.sin(radians);
    double cos = Math.cos(radians);
    return Vertex.toward(
        cos * a.x + sin * along(a, 1, 0, 0),
        cos * a.y + sin * along(a, 0, 1, 0),
        cos * a.z + sin * along(a, 0, 0, 1));
  }
}
