package dev.terrella.rtree;

/** An entry of an inner node: a subtree's box, its root page and its number of leaf entries. */
record Child(IntBox box, long page, long total) {}
