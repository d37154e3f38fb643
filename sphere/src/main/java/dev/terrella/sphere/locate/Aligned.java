package dev.terrella.sphere.locate;

import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.index.Patch;
import dev.terrella.sphere.index.Slivers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/**
 * Two shapes whose arcs meet just as their parallels do, so that what knows only arcs is exact for
 * parallels too.
 *
 * <p>A parallel is drawn with short arcs, which misplace only what lies in their {@link Slivers}.
 * So it gets one more vertex on the meridian of each vertex that lies there. Then every vertex is
 * on its true side of every parallel, two parallels cannot cross, and a stretch that both shapes
 * share is the same arcs in both. Most pairs need no new vertex, and are left as they are.
 */
public record Aligned(Shape first, Shape second) {
  public static Aligned of(Shape first, Shape second) {
    if (!(first.hasParallels() || second.hasParallels()) || first.isEmpty() || second.isEmpty()) {
      return new Aligned(first, second);
    }
    Queue<Vertex> misplaced = new ArrayDeque<>();
    Slivers.Listener collect = (edge, lon, lat) -> misplaced.add(new Vertex(lon, lat));
    boolean firstIsSmaller = first.root().chord <= second.root().chord;
    Shape smaller = firstIsSmaller ? first : second;
    Shape larger = firstIsSmaller ? second : first;
    Patch small = smaller.root();
    Cap reach = small.cap().withChord(small.chord + Slivers.DEEPEST_CHORD);
    for (Patch near : larger.patchesIn(reach, smaller.coordinates().vertex(0))) {
      if (smaller.hasParallels()) {
        Slivers.find(small, near, collect);
      }
      if (larger.hasParallels()) {
        Slivers.find(near, small, collect);
      }
    }
    if (misplaced.isEmpty()) {
      return new Aligned(first, second);
    }
    List<Shape> both = cut(misplaced, first, second);
    return new Aligned(both.get(0), both.get(1));
  }

  /** Returns a shape aligned with itself, for where its rings or parts meet along a parallel. */
  public static Shape withItself(Shape shape) {
    if (!shape.hasParallels()) {
      return shape;
    }
    Queue<Vertex> misplaced = new ArrayDeque<>();
    Slivers.find(
        shape.root(), shape.root(), (edge, lon, lat) -> misplaced.add(new Vertex(lon, lat)));
    return cut(misplaced, shape).get(0);
  }

  /** Returns a shape that has parallels, aligned with a point. */
  static Shape withPoint(Shape shape, Vertex point) {
    Queue<Vertex> misplaced = new ArrayDeque<>(1);
    shape.findSlivers(point, (edge, lon, lat) -> misplaced.add(point));
    return misplaced.isEmpty() ? shape : cut(misplaced, shape).get(0);
  }

  /** A new vertex may itself be in the sliver of a parallel close by, which is then cut too. */
  private static List<Shape> cut(Queue<Vertex> misplaced, Shape... shapes) {
    List<Cuts> all = new ArrayList<>(shapes.length);
    for (Shape shape : shapes) {
      all.add(new Cuts(shape));
    }
    while (!misplaced.isEmpty()) {
      Vertex point = misplaced.remove();
      for (Cuts cuts : all) {
        cuts.shape.findSlivers(
            point,
            (edge, lon, lat) -> {
              double parallel = cuts.shape.coordinates().lat(edge);
              if (cuts.add(edge, lon) && parallel != lat) {
                misplaced.add(new Vertex(lon, parallel));
              }
            });
      }
    }
    return all.stream().map(Cuts::apply).toList();
  }
}
