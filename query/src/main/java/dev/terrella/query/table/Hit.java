package dev.terrella.query.table;

import dev.terrella.rtree.Node;

/** What an R-tree entry says of its feature: enough to name it or to fetch it. */
public record Hit(long id, long record, int flags) {
  /** The flag of an entry whose id is the feature's. Without it, the id is a string. */
  public static final int INTEGER_ID = 1 << 8;

  public static Hit of(Node leaf, int slot) {
    return new Hit(leaf.id(slot), leaf.record(slot), leaf.flags(slot));
  }
}
