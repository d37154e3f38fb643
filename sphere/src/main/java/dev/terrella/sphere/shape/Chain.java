package dev.terrella.sphere.shape;

/**
 * A point, a line or a ring: the vertices {@code first} to {@code last} of a shape. A ring ends
 * where it starts, and a line or ring has length.
 *
 * <p>No edge passes over a pole, and one that has a single end at a pole keeps its longitude. So a
 * ring is a closed curve on the flat map rolled into a cylinder, whose top is above the north pole.
 *
 * @param polygon numbers the parts of the shape in order; the rings of a polygon share a number
 * @param holdsTop whether the top of the cylinder is inside the ring
 * @param unbounded whether the ring's inside may reach beyond a small circle around its edges
 */
public record Chain(
    Kind kind, int first, int last, int polygon, boolean holdsTop, boolean unbounded) {

  /** The codes count from 0 in this order, and are part of the file format. */
  public enum Kind {
    POINT(0),
    LINE(1),
    SHELL(2),
    HOLE(3);

    public final int code;

    Kind(int code) {
      this.code = code;
    }
  }

  public boolean isRing() {
    return kind == Kind.SHELL || kind == Kind.HOLE;
  }

  /** Tells whether this is a hole that a box can stand in for. */
  public boolean isSmallHole() {
    return kind == Kind.HOLE && !unbounded;
  }
}
