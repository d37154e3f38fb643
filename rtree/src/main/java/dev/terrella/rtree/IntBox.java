package dev.terrella.rtree;

/** A closed 3-D box. Every bound lies within {@link #LIMIT} of zero. */
public record IntBox(int minX, int minY, int minZ, int maxX, int maxY, int maxZ) {
  /** The largest magnitude of a bound: the difference of two bounds fits an int. */
  public static final int LIMIT = (1 << 30) - 1;

  /** The box that holds every other. */
  public static final IntBox ALL = new IntBox(-LIMIT, -LIMIT, -LIMIT, LIMIT, LIMIT, LIMIT);

  /** Returns the smallest box that holds both. */
  public IntBox union(IntBox other) {
    return new IntBox(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.min(minZ, other.minZ),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY),
        Math.max(maxZ, other.maxZ));
  }

  /** Tells whether the boxes share a point. */
  public boolean meets(IntBox other) {
    return minX <= other.maxX
        && other.minX <= maxX
        && minY <= other.maxY
        && other.minY <= maxY
        && minZ <= other.maxZ
        && other.minZ <= maxZ;
  }

  /** Tells whether this box holds all of the other. */
  public boolean holds(IntBox other) {
    return minX <= other.minX
        && other.maxX <= maxX
        && minY <= other.minY
        && other.maxY <= maxY
        && minZ <= other.minZ
        && other.maxZ <= maxZ;
  }
}
