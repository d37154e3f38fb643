package dev.terrella.sphere.locate;

import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Orientation;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.shape.Chain;

/**
 * The part of an edge that leaves a point on it.
 *
 * @param forward whether it runs toward the edge's end, and not toward its start
 */
public record Ray(Edge edge, boolean forward, Chain chain) {
  private static final int EAST = 0;
  private static final int SOUTH = 1;
  private static final int WEST = 2;
  private static final int NORTH = 3;

  private Vertex from() {
    return forward ? edge.a : edge.b;
  }

  /** Returns the end of the edge that the ray runs toward. */
  public Vertex to() {
    return forward ? edge.b : edge.a;
  }

  private int heading() {
    if (edge.isMeridian()) {
      return to().lat > from().lat ? NORTH : SOUTH;
    }
    return (edge.eastward > 0) == forward ? EAST : WEST;
  }

  /**
   * Orders two rays from one point, exactly: clockwise, starting just after north. At a pole they
   * are ordered eastward, starting just after 180. Both are where a {@link RayCast} starts.
   */
  public int compareAround(Vertex centre, Ray other) {
    if (centre.isPole()) {
      return (int) Math.signum(poleOrder() - other.poleOrder());
    }
    int order = Integer.compare(heading(), other.heading());
    if (order != 0 || edge.isMeridian()) {
      return order;
    }
    return Orientation.of(from(), to(), other.to());
  }

  /** Returns the longitude, in (-180, 180], by which the ray leaves a pole. */
  public double poleOrder() {
    return to().lon == -180 ? 180 : to().lon;
  }
}
