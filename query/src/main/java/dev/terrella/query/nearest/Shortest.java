package dev.terrella.query.nearest;

/** Keeps the least few of some distances, to know how far a search for so many must reach. */
final class Shortest {
  /** For more than this, keeping them in order costs more than the bound saves. */
  static final int MOST = 256;

  private final double[] metres;
  private int size;

  Shortest(int wanted) {
    metres = new double[wanted];
  }

  /** Takes a distance, and returns the greatest that is kept, or infinity while there is room. */
  double add(double found) {
    if (size < metres.length || found < metres[size - 1]) {
      int at = size < metres.length ? size++ : size - 1;
      for (; at > 0 && metres[at - 1] > found; at--) {
        metres[at] = metres[at - 1];
      }
      metres[at] = found;
    }
    return size < metres.length ? Double.POSITIVE_INFINITY : metres[size - 1];
  }
}
