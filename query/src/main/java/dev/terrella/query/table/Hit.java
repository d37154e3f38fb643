package dev.terrella.query.table;

import dev.terrella.rtree.Node;

/** What an R-tree entry says of its feature: enough to name it or to fetch it. */
public record Hit(long id, long record, int flags) {
  public static Hit of(Node leaf, int slot) {
    return new Hit(leaf.id(slot), leaf.record(slot), leaf.flags(slot));
  }
}
