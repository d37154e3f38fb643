package dev.terrella.rtree;

/**
 * Where the centre of a box falls on the faces of a cube, seen from the origin.
 *
 * <p>In the ring of directions +x, +y, +z, -x, -y, -z, face f looks along the f-th, and its u and v
 * run along the next two. So each face's corner (most u, least v) is the next face's (least u,
 * least v), and six Hilbert curves join into one closed curve.
 */
record FacePoint(int face, int u, int v) {
  static final int FACES = 6;

  /** The bits of u and of v. */
  static final int BITS = 30;

  static FacePoint of(IntBox box) {
    int x = box.minX() + box.maxX();
    int y = box.minY() + box.maxY();
    int z = box.minZ() + box.maxZ();
    if (Math.abs(x) >= Math.max(Math.abs(y), Math.abs(z))) {
      return on(0, x, y, z);
    }
    return Math.abs(y) >= Math.abs(z) ? on(1, y, z, -x) : on(2, z, -x, -y);
  }

  /** Dividing by a negative depth turns both directions round, as the opposite face needs. */
  private static FacePoint on(int axis, int depth, int u, int v) {
    double scale = depth == 0 ? 0 : 1.0 / depth;
    return new FacePoint(depth < 0 ? axis + 3 : axis, cell(u * scale), cell(v * scale));
  }

  private static int cell(double coordinate) {
    return (int) Math.min((1 << BITS) - 1, (coordinate + 1) * (1 << (BITS - 1)));
  }

  /** Returns the position along the face's Hilbert curve, in twice {@link #BITS} bits. */
  long hilbertPosition() {
    long position = 0;
    int swapped = 0;
    int mirrored = 0;
    for (int bit = BITS - 1; bit >= 0; bit--) {
      int differ = ((u ^ v) >> bit) & 1;
      int right = ((u >> bit) & 1) ^ mirrored ^ (swapped & differ);
      int upper = right ^ differ;
      position = position << 2 | right << 1 | differ;
      // The curve is transposed in both lower quadrants, and also mirrored in the right one.
      swapped ^= upper ^ 1;
      mirrored ^= right & (upper ^ 1);
    }
    return position;
  }
}
