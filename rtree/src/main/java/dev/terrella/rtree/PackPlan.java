package dev.terrella.rtree;

/**
 * The first half of packing: gives each box the key by which the caller must sort it, and counts
 * the keys, so that a {@link Packer} can then cut the sorted stream into nodes.
 */
public final class PackPlan {
  private static final int FACE_SHIFT = 2 * FacePoint.BITS;

  private final boolean tiled;
  private final long[] faceCounts = new long[FacePoint.FACES];

  private PackPlan(boolean tiled) {
    this.tiled = tiled;
  }

  /** Returns a plan whose nodes are runs along a Hilbert curve over the faces of a cube. */
  public static PackPlan hilbert() {
    return new PackPlan(false);
  }

  /** Returns a plan that cuts each face of a cube into slabs, and each slab into nodes. */
  public static PackPlan sortTileRecursive() {
    return new PackPlan(true);
  }

  /** Returns a box's sort key, which is not negative. Thread-safe. */
  public long key(IntBox box) {
    FacePoint point = FacePoint.of(box);
    long position =
        tiled ? (long) point.u() << FacePoint.BITS | point.v() : point.hilbertPosition();
    return (long) point.face() << FACE_SHIFT | position;
  }

  /** Counts an entry that will be packed. Not thread-safe. */
  public void count(long key) {
    faceCounts[(int) (key >>> FACE_SHIFT)]++;
  }

  boolean isTiled() {
    return tiled;
  }

  /** Returns the number of slots in a slab: a face has as many slabs as a slab has nodes. */
  int slabSlots(int face, int level) {
    double nodes = faceCounts[face] / Math.pow(Node.CAPACITY, level + 1);
    return Math.max(1, (int) Math.ceil(Math.sqrt(nodes))) * Node.CAPACITY;
  }
}
