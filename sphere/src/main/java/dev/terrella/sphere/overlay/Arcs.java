package dev.terrella.sphere.overlay;

import dev.terrella.sphere.exact.Edge;
import dev.terrella.sphere.exact.Vertex;

/** New points on arcs. Those on a meridian keep its longitude to the last bit. */
public final class Arcs {
  private Arcs() {}

  /** Returns the point at an angle from the start of an edge. */
  public static Vertex at(Edge edge, double radians) {
    return keepMeridian(edge.a, edge.b, edge.at(radians));
  }

  /** Returns the middle of an arc that is well short of half a turn. */
  public static Vertex middle(Vertex a, Vertex b) {
    return keepMeridian(a, b, Vertex.toward(a.x + b.x, a.y + b.y, a.z + b.z));
  }

  static Vertex keepMeridian(Vertex a, Vertex b, Vertex between) {
    if (a.lon == b.lon || a.isPole() || b.isPole()) {
      return new Vertex(a.isPole() ? b.lon : a.lon, between.lat);
    }
    return between;
  }
}
