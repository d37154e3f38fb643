package dev.terrella.tests.properties;

import static net.jqwik.api.ShrinkingMode.OFF;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.geometry.S2Point;
import dev.terrella.sphere.bound.Box;
import dev.terrella.sphere.build.ShapeBuilder;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.figure.ShapeFigure;
import dev.terrella.sphere.locate.Bounds;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.measure.Distances;
import dev.terrella.sphere.measure.Globe;
import dev.terrella.sphere.shape.Location;
import dev.terrella.sphere.shape.Rules;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The box that is stored for a shape, and the quicker one of a window. */
class BoundsTest {
  private static final List<S2Point> AXES =
      List.of(
          S2Point.X_POS, S2Point.Y_POS, S2Point.Z_POS, S2Point.X_NEG, S2Point.Y_NEG, S2Point.Z_NEG);

  @Property(seed = "141", tries = 100, shrinking = OFF)
  void aBoxHoldsEveryPointOfItsShape(@ForAll long seed) {
    Dice dice = new Dice(seed);
    Sketcher sketcher = new Sketcher(dice, Region.any(dice));
    for (int i = 0; i < 30; i++) {
      Geometry geometry = i == 0 ? sketcher.large() : sketcher.any();
      Shape shape = ShapeBuilder.build(geometry, Rules.DEFAULT);
      List<S2Point> area = new ArrayList<>(AXES);
      for (int j = 0; j < 20; j++) {
        area.add(Geo.vector(sketcher.position()));
      }
      area.removeIf(p -> locate(shape, p) != Location.INTERIOR);
      area.addAll(extremesOfEdges(geometry));
      for (Box box : List.of(Bounds.of(shape).box(), new ShapeFigure(shape).box())) {
        for (S2Point point : area) {
          assertTrue(
              holds(box, point) || isCancelled(shape, point),
              () -> Geo.coordinate(point) + " is outside the box of " + Geo.text(geometry));
        }
      }
    }
  }

  private static Location locate(Shape shape, S2Point point) {
    Coordinate at = Geo.coordinate(point);
    return shape.locate(new Vertex(at.x, at.y));
  }

  /** A point of a seam need not be in the box. */
  private static boolean isCancelled(Shape shape, S2Point point) {
    Shape lone = Shape.of(Vertex.toward(point.getX(), point.getY(), point.getZ()));
    return !Distances.areWithin(Globe.SPHERE, shape, lone, 1e-6);
  }

  /** Returns the vertices, and the points where an arc reaches farthest along an axis. */
  private static List<S2Point> extremesOfEdges(Geometry geometry) {
    List<S2Point> points = new ArrayList<>();
    for (Coordinate[] chain : Geo.chains(geometry)) {
      for (int i = 0; i < chain.length; i++) {
        S2Point from = Geo.vector(chain[Math.max(0, i - 1)]);
        S2Point to = Geo.vector(chain[i]);
        points.add(to);
        S2Point normal = from.add(to).crossProd(to.sub(from)).normalize();
        for (S2Point axis : AXES) {
          S2Point top = normal.crossProd(axis).crossProd(normal);
          if (top.norm() > 1e-3
              && from.angle(to) > 1e-9
              && from.angle(to) < 3.14
              && normal.dotProd(from.crossProd(top)) > 0
              && normal.dotProd(top.crossProd(to)) > 0) {
            points.add(top.normalize());
          }
        }
      }
    }
    return points;
  }

  private static boolean holds(Box box, S2Point point) {
    return isBetween(box.minX(), point.getX(), box.maxX())
        && isBetween(box.minY(), point.getY(), box.maxY())
        && isBetween(box.minZ(), point.getZ(), box.maxZ());
  }

  private static boolean isBetween(double low, double value, double high) {
    return low - Box.ERROR <= value && value <= high + Box.ERROR;
  }
}
