package dev.terrella.sphere.overlay;

import dev.terrella.sphere.exact.Vertex;

/**
 * What rings enclose. A point has a label for each operand, which is zero outside it, and which
 * changes by a step across each segment of a ring.
 */
interface Regions {
  /** Returns the step from the right of a ring's segment to its left. */
  long step(int part);

  /** Returns a label after a step, or after the step is taken backward. */
  long after(long label, long step, boolean backward);

  boolean isInside(long label);

  /**
   * Returns a point whose labels can be told, a new one at each attempt, to reach a vertex from.
   */
  Vertex probe(Vertex vertex, double clearChord, int attempt);

  long labelAt(int operand, Vertex probe);

  /** Tells whether a polygon whose edges have all cancelled acts as its outline. */
  boolean leavesOutline(int part);
}
