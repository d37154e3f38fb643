package dev.terrella.sphere.shape;

/** Where a whole region is with respect to a shape, as far as a cheap test can tell. */
public enum Placement {
  /** In the interior of the shape's area. */
  INSIDE,
  /** In the shape's exterior. */
  OUTSIDE,
  UNSURE
}
