package dev.terrella.sphere.shape;

/** Where a point is with respect to a shape. */
public enum Location {
  INTERIOR(0),
  BOUNDARY(1),
  EXTERIOR(2);

  /** The location's row or column in a DE-9IM matrix. */
  public final int index;

  Location(int index) {
    this.index = index;
  }
}
