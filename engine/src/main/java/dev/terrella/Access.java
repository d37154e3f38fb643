package dev.terrella;

import dev.terrella.query.question.Way;
import org.jspecify.annotations.Nullable;

/**
 * How a query reaches its features. Each way gives the same features, at a different speed. A way
 * that cannot answer the query is passed over, and {@link Layer#explain(Query)} says what was used.
 */
public enum Access {
  /** The planner chooses. */
  AUTO(null),

  /** A search of the R-tree, for a relation or a distance. */
  TREE(Way.TREE),

  /** A range of an ordered index, or of the ids; also to spare a sort. */
  ORDERED_INDEX(Way.ORDERED_INDEX),

  /** A lookup in a hash index. */
  HASH_INDEX(Way.HASH_INDEX),

  /** A test of every feature. */
  SCAN(Way.SCAN);

  final @Nullable Way way;

  Access(@Nullable Way way) {
    this.way = way;
  }
}
