package dev.terrella.query.filter;

import dev.terrella.query.question.Nearness;
import dev.terrella.rtree.Node;
import dev.terrella.sphere.shape.Placement;

/**
 * One way to settle boxes with circles, and to respect the window's holes in doing so. It may
 * answer "unsure", and never answers wrongly. Immutable.
 */
public sealed interface CircleWay permits ShrunkCircles, HoleBoxCircles, CandidateCircles {
  /** Places the box of a slot or a group. */
  Placement place(Node node, int box);

  /** Returns the same way for all that is within a distance of the window. */
  CircleWay near(Nearness nearness);

  /** Returns the circles that it found beforehand. */
  Circles circles();

  /** Words it for an explanation. */
  String describe();
}
