package dev.terrella;

/** How a bulk load groups features into the R-tree's nodes. Answers do not depend on it. */
public enum Packing {
  /** Runs along a Hilbert curve over the globe. */
  HILBERT,
  /** Sort-Tile-Recursive: slabs of the globe, each cut into tiles. */
  STR
}
