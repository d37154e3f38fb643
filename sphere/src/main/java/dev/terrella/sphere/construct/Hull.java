package dev.terrella.sphere.construct;

import dev.terrella.sphere.exact.Orientation;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.locate.RayCast;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.overlay.Face;
import dev.terrella.sphere.overlay.Parts;
import dev.terrella.sphere.overlay.Vector;
import dev.terrella.sphere.shape.ShapeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The least convex shape around another, by Andrew's monotone chain on the exact orientation. */
public final class Hull {
  /** Every point must be this far, 6 mm, inside a hemisphere. */
  private static final double LEAST_HEIGHT = 1e-9;

  private Hull() {}

  public static Parts of(Shape shape) {
    Parts parts = Parts.of(shape);
    List<Vertex> points = new ArrayList<>(parts.points());
    Parts.strokes(shape).forEach(chain -> points.addAll(Arrays.asList(chain)));
    if (parts.isEmpty()) {
      return parts;
    }
    Vector centre = points.isEmpty() ? null : hemisphereAround(points);
    if (centre == null || RayCast.of(shape, centre.times(-1).vertex()).isInsideArea()) {
      throw new ShapeException("the shape has no convex hull: it is not inside any hemisphere");
    }
    // Seen from the hemisphere's rim, the points span less than half a turn, and so have an order.
    Vertex rim = centre.aside(Math.PI / 2, 0);
    points.sort(
        (a, b) -> {
          int side = Orientation.of(rim, a, b);
          return side != 0 ? side : Double.compare(rim.radiansTo(a), rim.radiansTo(b));
        });
    if (points.get(0).sameAs(points.get(points.size() - 1))) {
      return Parts.ofPoint(points.get(0));
    }
    List<Vertex> hull = side(points);
    hull.remove(hull.size() - 1);
    Collections.reverse(points);
    hull.addAll(side(points));
    if (hull.size() == 3) {
      Vertex[] line = {hull.get(0), hull.get(1)};
      return new Parts(List.of(), Collections.singletonList(line), List.of());
    }
    return new Parts(List.of(Face.inside(hull.toArray(new Vertex[0]))), List.of(), List.of());
  }

  private static List<Vertex> side(List<Vertex> sorted) {
    List<Vertex> side = new ArrayList<>();
    for (Vertex point : sorted) {
      while (side.size() > 1
          && Orientation.of(side.get(side.size() - 2), side.get(side.size() - 1), point) <= 0) {
        side.remove(side.size() - 1);
      }
      side.add(point);
    }
    return side;
  }

  private static @Nullable Vector hemisphereAround(List<Vertex> points) {
    Vector first = Vector.of(points.get(0));
    if (holdsAll(first, points, 0.1)) {
      return first;
    }
    Collections.shuffle(points, new Random(0));
    Vector centre = smallestCircle(points, points.size(), List.of());
    return centre != null && holdsAll(centre.unit(), points, LEAST_HEIGHT) ? centre.unit() : null;
  }

  private static boolean holdsAll(Vector centre, List<Vertex> points, double height) {
    return points.stream().allMatch(point -> centre.dot(point) > height);
  }

  /**
   * Welzl's method. Returns the centre of the smallest circle around the first few points that has
   * some others on its rim, times the cosine of its radius; or null if no hemisphere holds them.
   */
  private static @Nullable Vector smallestCircle(List<Vertex> points, int count, List<Vertex> rim) {
    Vector circle = rim.isEmpty() ? Vector.of(points.get(0)) : through(rim);
    for (int i = 0; i < count && rim.size() < 3; i++) {
      if (circle == null || !(circle.length() > LEAST_HEIGHT)) {
        return null;
      }
      if (circle.unit().dot(points.get(i)) < circle.length() - LEAST_HEIGHT / 4) {
        List<Vertex> more = new ArrayList<>(rim);
        more.add(points.get(i));
        Vector wider = smallestCircle(points, i, more);
        // Within a hemisphere, another point never makes the circle smaller.
        circle = wider == null || wider.length() > circle.length() + 1e-7 ? null : wider;
      }
    }
    return circle;
  }

  private static Vector through(List<Vertex> rim) {
    Vertex a = rim.get(0);
    if (rim.size() < 3) {
      return Vector.of(a).plus(Vector.of(rim.get(rim.size() - 1)), 1).times(0.5);
    }
    Vector axis = Vector.between(a, rim.get(1)).cross(Vector.between(a, rim.get(2))).unit();
    return axis.times(axis.dot(a));
  }
}
