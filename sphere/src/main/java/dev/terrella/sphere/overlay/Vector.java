package dev.terrella.sphere.overlay;

import dev.terrella.sphere.exact.Vertex;

/** A vector of space. */
public record Vector(double x, double y, double z) {
  public static final Vector ZERO = new Vector(0, 0, 0);

  /** The golden angle: its multiples never repeat a direction, nor fall on a round one. */
  private static final double GOLDEN_RADIANS = 2.399963229728653;

  public static Vector of(Vertex point) {
    return new Vector(point.x, point.y, point.z);
  }

  public static Vector between(Vertex from, Vertex to) {
    return new Vector(to.x - from.x, to.y - from.y, to.z - from.z);
  }

  /**
   * Returns the normal on the left of an arc, as long as the arc's sine. Short arcs lose nothing.
   */
  public static Vector normal(Vertex from, Vertex to) {
    return of(from).cross(between(from, to));
  }

  public Vector plus(Vector other, double times) {
    return new Vector(x + times * other.x, y + times * other.y, z + times * other.z);
  }

  public Vector times(double factor) {
    return new Vector(factor * x, factor * y, factor * z);
  }

  public double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public double dot(Vertex point) {
    return x * point.x + y * point.y + z * point.z;
  }

  public Vector cross(Vector other) {
    return new Vector(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public Vector unit() {
    return times(1 / length());
  }

  /** Returns some unit vector at a right angle to this one. */
  public Vector across() {
    return (Math.abs(z) < 0.9 ? new Vector(-y, x, 0) : new Vector(0, -z, y)).unit();
  }

  /** Returns the point at an angle from this unit vector, in a new direction for each attempt. */
  public Vertex aside(double radians, int attempt) {
    double turn = GOLDEN_RADIANS * (attempt + 1);
    Vector across = across();
    Vector way = across.times(Math.cos(turn)).plus(cross(across), Math.sin(turn));
    return times(Math.cos(radians)).plus(way, Math.sin(radians)).vertex();
  }

  /** Returns the point of the globe in this direction. */
  public Vertex vertex() {
    return Vertex.toward(x, y, z);
  }
}
