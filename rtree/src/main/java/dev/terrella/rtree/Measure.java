package dev.terrella.rtree;

/**
 * Sizes of boxes, for choosing among them.
 *
 * <p>The data lies on a surface, so a box's volume says little: it is near zero for a wide patch
 * that faces along an axis. The area of its faces follows the area of the patch however it is
 * turned. Each side counts one unit more, so that points and lines have an order too.
 */
final class Measure {
  private Measure() {}

  static double area(IntBox box) {
    return area(box.maxX() - box.minX(), box.maxY() - box.minY(), box.maxZ() - box.minZ());
  }

  private static double area(int width, int depth, int height) {
    double x = width + 1.0;
    double y = depth + 1.0;
    double z = height + 1.0;
    return x * y + (x + y) * z;
  }

  static double margin(IntBox box) {
    return (double) (box.maxX() - box.minX())
        + (box.maxY() - box.minY())
        + (box.maxZ() - box.minZ());
  }

  /** Returns the area of the box that the two share, or zero. */
  static double overlap(IntBox a, IntBox b) {
    int x = Math.min(a.maxX(), b.maxX()) - Math.max(a.minX(), b.minX());
    int y = Math.min(a.maxY(), b.maxY()) - Math.max(a.minY(), b.minY());
    int z = Math.min(a.maxZ(), b.maxZ()) - Math.max(a.minZ(), b.minZ());
    return (x | y | z) < 0 ? 0 : area(x, y, z);
  }
}
