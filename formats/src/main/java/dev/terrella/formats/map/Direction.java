package dev.terrella.formats.map;

/** A vector from the centre of the globe. */
record Direction(double x, double y, double z) {
  static final Direction NONE = new Direction(0, 0, 0);

  /** Returns the unit vector of a longitude and latitude in degrees. */
  static Direction of(double lon, double lat) {
    double across = Math.cos(Math.toRadians(lat));
    return new Direction(
        across * Math.cos(Math.toRadians(lon)),
        across * Math.sin(Math.toRadians(lon)),
        Math.sin(Math.toRadians(lat)));
  }

  double lon() {
    return Math.toDegrees(Math.atan2(y, x));
  }

  double lat() {
    return Math.toDegrees(Math.atan2(z, Math.hypot(x, y)));
  }

  double dot(Direction other) {
    return x * other.x + y * other.y + z * other.z;
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  double chordTo(Direction other) {
    return plus(-1, other).length();
  }

  Direction plus(double times, Direction other) {
    return new Direction(x + times * other.x, y + times * other.y, z + times * other.z);
  }

  Direction unit() {
    return NONE.plus(1 / length(), this);
  }
}
