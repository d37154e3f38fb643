package dev.terrella;

import dev.terrella.query.question.Strategy;

/**
 * How a query settles candidates before the exact test. Each but {@link #BOXES_ONLY} gives the same
 * features, at a different speed.
 */
public enum Filter {
  /** The planner chooses. */
  AUTO(Strategy.AUTO),

  /** Every candidate gets the exact test. */
  NONE(Strategy.NONE),

  /** Interior circles, cut short at the nearest hole. */
  SHRINK(Strategy.SHRINK),

  /** Interior circles that reach the shell, less the boxes of the holes in them. */
  HOLE_BOXES(Strategy.HOLE_BOXES),

  /** As {@link #SHRINK}, and then a circle centred on each candidate that is still unsure. */
  PER_CANDIDATE(Strategy.PER_CANDIDATE),

  /**
   * No test but that of the 3-D bounding boxes: whether they meet, hold one another or match, as
   * the relation needs. That gives every exact result and some more. For "disjoint" it gives the
   * features whose boxes are apart from the window's, which is some less.
   */
  BOXES_ONLY(Strategy.BOXES_ONLY);

  final Strategy strategy;

  Filter(Strategy strategy) {
    this.strategy = strategy;
  }
}
