package dev.terrella.sphere.locate;

import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.shape.Location;
import java.util.ArrayList;
import java.util.List;

/**
 * A shape as it is right around one point: the spokes that leave the point, and the sectors between
 * them. All topology is decided here, locally, which is why seams, touching rings and overlapping
 * parts need no repair.
 */
public final class Star {
  /**
   * A direction in which edges leave the centre.
   *
   * @param ray one of those edges
   * @param rings how many of them belong to rings
   * @param location where the spoke itself is
   * @param before where the sector before it is, in the order of {@link Ray#compareAround}
   * @param after where the sector after it is
   */
  public record Spoke(Ray ray, int rings, Location location, Location before, Location after) {}

  private final Location firstSector;
  private final Location centre;
  private final List<Spoke> spokes;

  public static Star of(Shape shape, Vertex point) {
    return new Star(shape, RayCast.of(shape, point));
  }

  /** Walks once around the point, and so uses up the cast. */
  Star(Shape shape, RayCast cast) {
    firstSector = sector(cast);
    List<Ray> rays = cast.rays();
    spokes = rays.isEmpty() ? List.of() : new ArrayList<>(rays.size());
    if (!rays.isEmpty()) {
      rays.sort((a, b) -> a.compareAround(cast.point, b));
    }
    boolean onBoundary = false;
    boolean onLine = false;
    for (int from = 0, to; from < rays.size(); from = to) {
      to = from + 1;
      while (to < rays.size() && rays.get(from).compareAround(cast.point, rays.get(to)) == 0) {
        to++;
      }
      Spoke spoke = pass(shape, cast, rays.subList(from, to));
      spokes.add(spoke);
      onBoundary |= spoke.location == Location.BOUNDARY;
      onLine |= spoke.location == Location.INTERIOR;
    }
    if (onBoundary || (firstSector == Location.EXTERIOR && cast.onOddLineEnds)) {
      centre = Location.BOUNDARY;
    } else {
      centre = onLine || cast.onPoint ? Location.INTERIOR : firstSector;
    }
  }

  private static Location sector(RayCast cast) {
    return cast.isInsideArea() ? Location.INTERIOR : Location.EXTERIOR;
  }

  private static Spoke pass(Shape shape, RayCast cast, List<Ray> together) {
    Location before = sector(cast);
    int rings = 0;
    for (Ray ray : together) {
      if (ray.chain().isRing()) {
        cast.toggle(ray.chain().polygon());
        rings++;
      }
    }
    Location after = sector(cast);
    Location location = before == after ? before : Location.BOUNDARY;
    if (location == Location.EXTERIOR) {
      for (Ray ray : together) {
        if (!ray.chain().isRing() || !shape.hasBoundary(ray.chain().polygon())) {
          location = Location.INTERIOR;
        }
      }
    }
    return new Spoke(together.get(0), rings, location, before, after);
  }

  /** Returns where the point itself is. */
  public Location centre() {
    return centre;
  }

  /** Returns where the sector before the first spoke is. */
  public Location firstSector() {
    return firstSector;
  }

  /** Returns the spokes, in the order of {@link Ray#compareAround}. */
  public List<Spoke> spokes() {
    return spokes;
  }
}
