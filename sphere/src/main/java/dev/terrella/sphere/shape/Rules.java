package dev.terrella.sphere.shape;

/**
 * How coordinates are read as a shape.
 *
 * @param straightEdges edges are straight in longitude and latitude, not great-circle arcs
 * @param oriented a shell's inside is on its left, not its smaller side
 */
public record Rules(boolean straightEdges, boolean oriented) {
  public static final Rules DEFAULT = new Rules(false, false);
}
