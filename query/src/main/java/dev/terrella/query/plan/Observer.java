package dev.terrella.query.plan;

import dev.terrella.rtree.Node;

/** Is told how each candidate of a search was settled. */
public interface Observer {
  /** Takes the slots of a leaf that were settled in one way, a bit for each. */
  void settled(Node leaf, long slots, boolean exactly, boolean accepted);

  /** Takes a candidate that was not reached by a search of the R-tree. */
  void settled(long record, boolean exactly, boolean accepted);
}
