package dev.terrella;

import dev.terrella.query.table.Grid;
import dev.terrella.rtree.IntBox;
import dev.terrella.sphere.bound.Box;

/**
 * A 3-D box around a part of the globe, for sharing shapes out among databases. Neither 180° nor a
 * pole is special to it. The globe is the unit sphere: x points at 0° on the equator, y at 90° east
 * and z at the North Pole.
 */
public record GlobeBox(
    double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
  static GlobeBox of(IntBox steps) {
    Box box = Grid.box(steps);
    return new GlobeBox(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ());
  }

  /** Returns a gap that is never exceeded by the boxes of two shapes within a distance. */
  public static double gapOf(Distance distance) {
    return distance.metres() == 0
        ? 0
        : distance.earth().globe().chordSurelyBeyond(distance.metres());
  }

  /** Returns the straight distance between this and another, in radii: 0 if they meet. */
  public double gapTo(GlobeBox other) {
    return Math.sqrt(
        Grid.squareIfPositive(Math.max(minX - other.maxX, other.minX - maxX))
            + Grid.squareIfPositive(Math.max(minY - other.maxY, other.minY - maxY))
            + Grid.squareIfPositive(Math.max(minZ - other.maxZ, other.minZ - maxZ)));
  }
}
