package dev.terrella.sphere.exact;

import org.jspecify.annotations.Nullable;

/**
 * A point of the globe: a longitude and latitude, which are the truth, and their rounded unit
 * vector. Each point has one spelling: the longitude is in [-180, 180), and -180 at a pole.
 * Thread-safe.
 */
public sealed class Vertex permits Crossing {
  /** Bounds the distance from the rounded vector to the true one: 7e-16 in x and y, 3e-16 in z. */
  static final double VECTOR_ERROR = 1.1e-15;

  public final double lon;
  public final double lat;
  public final double x;
  public final double y;
  public final double z;

  /** A cache. A race costs only a second computation, as the value is immutable. */
  private @Nullable PreciseVector precise;

  /** Takes a longitude from -360 to 360 and a latitude from -90 to 90. */
  public Vertex(double lon, double lat) {
    this.lon = Math.abs(lat) == 90 ? -180 : Longitudes.wrap(lon);
    this.lat = lat;
    double cosLat = Degrees.cos(lat);
    x = cosLat * Degrees.cos(this.lon);
    y = cosLat * Degrees.sin(this.lon);
    z = Degrees.sin(lat);
  }

  Vertex(double lon, double lat, double x, double y, double z) {
    this.lon = lon;
    this.lat = lat;
    this.x = x;
    this.y = y;
    this.z = z;
  }

  /** Returns the point in a direction, to within 1e-14 radians. */
  public static Vertex toward(double x, double y, double z) {
    return new Vertex(Degrees.atan2(y, x), Degrees.atan2(z, Math.sqrt(x * x + y * y)));
  }

  /** Tells whether this is exactly a pole. */
  public boolean isPole() {
    return Math.abs(lat) == 90;
  }

  /** Tells whether this is exactly the other, which is not a crossing. */
  public final boolean sameAs(Vertex other) {
    return compareLongitude(other.lon) == 0 && compareLatitude(other) == 0;
  }

  /** Returns the exact sign of this point's longitude less a wrapped one. */
  public int compareLongitude(double other) {
    return lon < other ? -1 : lon > other ? 1 : 0;
  }

  /** Returns the exact sign of this point's latitude less that of another on its meridian. */
  int compareLatitude(Vertex other) {
    return lat < other.lat ? -1 : lat > other.lat ? 1 : 0;
  }

  /** Returns 1 if this is left of an edge's great circle, -1 if right, and 0 if exactly on it. */
  public int sideOf(Edge edge) {
    return Orientation.of(edge.a, edge.b, this);
  }

  /** Returns the square of the straight distance to a point of space. */
  public final double chordSquared(double otherX, double otherY, double otherZ) {
    double dx = x - otherX;
    double dy = y - otherY;
    double dz = z - otherZ;
    return dx * dx + dy * dy + dz * dz;
  }

  /** Returns the angle to another point, accurate also near zero and near the antipode. */
  public final double radiansTo(Vertex other) {
    return radiansTo(other.x, other.y, other.z);
  }

  /** As that, to a unit vector. */
  public final double radiansTo(double otherX, double otherY, double otherZ) {
    double apart = Math.sqrt(chordSquared(otherX, otherY, otherZ));
    double together = Math.sqrt(chordSquared(-otherX, -otherY, -otherZ));
    return 2 * Degrees.RADIANS * Degrees.atan2(apart, together);
  }

  final PreciseVector precise(int bits) {
    PreciseVector known = precise;
    if (known == null || known.bits() != bits) {
      known = PreciseVector.of(lon, lat, bits);
      precise = known;
    }
    return known;
  }
}
