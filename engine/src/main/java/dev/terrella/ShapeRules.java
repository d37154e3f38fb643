package dev.terrella;

import org.jspecify.annotations.Nullable;

/** How a geometry's coordinates are read as a shape on the globe. Immutable. */
public final class ShapeRules {
  /** Edges are great-circle arcs, and a ring's inside is its smaller side. */
  public static final ShapeRules DEFAULT = new ShapeRules(false, false);

  private final boolean straightEdges;
  private final boolean oriented;

  private ShapeRules(boolean straightEdges, boolean oriented) {
    this.straightEdges = straightEdges;
    this.oriented = oriented;
  }

  /** Returns rules whose edges are, or are not, straight in longitude and latitude (to 1 m). */
  public ShapeRules withStraightEdges(boolean straightEdges) {
    return new ShapeRules(straightEdges, oriented);
  }

  /** Returns rules by which a shell's inside is, or need not be, on its left. */
  public ShapeRules withOriented(boolean oriented) {
    return new ShapeRules(straightEdges, oriented);
  }

  /** Tells whether edges are straight in longitude and latitude. */
  public boolean straightEdges() {
    return straightEdges;
  }

  /** Tells whether a shell's inside is on its left. */
  public boolean oriented() {
    return oriented;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ShapeRules rules
        && straightEdges == rules.straightEdges
        && oriented == rules.oriented;
  }

  @Override
  public int hashCode() {
    return (straightEdges ? 2 : 0) + (oriented ? 1 : 0);
  }

  @Override
  public String toString() {
    return (straightEdges ? "straight edges" : "geodesic edges") + (oriented ? ", oriented" : "");
  }
}
