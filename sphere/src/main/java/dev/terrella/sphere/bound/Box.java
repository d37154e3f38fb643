package dev.terrella.sphere.bound;

import dev.terrella.sphere.exact.Vertex;

/**
 * A 3-D box around unit vectors. Its bounds are rounded doubles: the true points are within {@link
 * #ERROR} of it, and whoever compares boxes allows for that.
 */
public record Box(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
  /** Bounds the rounding in a box. The worst case, the bulge of a long arc, is below 1e-12. */
  public static final double ERROR = 1e-11;

  public static Box of(Vertex point) {
    return new Box(point.x, point.y, point.z, point.x, point.y, point.z);
  }

  public Box union(Box other) {
    return new Box(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.min(minZ, other.minZ),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY),
        Math.max(maxZ, other.maxZ));
  }

  /** Returns a box that holds everything within a chord of this one. */
  public Box grown(double chord) {
    return new Box(
        Math.max(-1, minX - chord),
        Math.max(-1, minY - chord),
        Math.max(-1, minZ - chord),
        Math.min(1, maxX + chord),
        Math.min(1, maxY + chord),
        Math.min(1, maxZ + chord));
  }

  /** Returns the circle that circumscribes the part of the globe in this box. */
  public Cap cap() {
    double x = (minX + maxX) / 2;
    double y = (minY + maxY) / 2;
    double z = (minZ + maxZ) / 2;
    double length = Math.sqrt(x * x + y * y + z * z);
    if (length < 0.1) {
      return Cap.WHOLE;
    }
    double halfDiagonalSquared =
        (maxX - x) * (maxX - x) + (maxY - y) * (maxY - y) + (maxZ - z) * (maxZ - z);
    // A unit vector at angle t from the centre m is sqrt((1 - |m|)² + 2|m|(1 - cos t)) from m.
    double inverse = 1 / length;
    double chordSquared = Math.max(0, halfDiagonalSquared - (1 - length) * (1 - length)) * inverse;
    return new Cap(x * inverse, y * inverse, z * inverse, Math.sqrt(chordSquared) + Cap.PADDING);
  }
}
