package dev.terrella.sphere.figure;

import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.measure.Globe;
import dev.terrella.sphere.relate.Matrix;
import dev.terrella.sphere.relate.Relate;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Coordinates;
import dev.terrella.sphere.shape.Location;
import org.locationtech.jts.geom.Geometry;

/** Relates and measures any two figures. */
public final class Figures {
  private Figures() {}

  /** Returns the DE-9IM matrix. */
  public static int matrix(Figure first, Figure second) {
    if (first instanceof BoxFigure one && second instanceof BoxFigure other) {
      double[] meridians = {one.west, one.east, other.west, other.east};
      return Relate.matrix(
          one.shapeThrough(meridians, false), other.shapeThrough(meridians, false));
    }
    if (!(first instanceof ShapeFigure) && second instanceof ShapeFigure) {
      return Matrix.transpose(matrix(second, first));
    }
    Shape shape = first.shape();
    if (second instanceof CircleFigure && !shape.hasRings() && !shape.has(Chain.Kind.LINE)) {
      int matrix = Relate.matrix(Shape.EMPTY, second.shape());
      for (int i = 0; i < shape.vertexCount(); i++) {
        matrix |= Matrix.cell(Location.INTERIOR, second.locate(shape.coordinates().vertex(i)), 0);
      }
      return matrix;
    }
    return Relate.matrix(shape, second.shapeAgainst(shape));
  }

  /** Returns a geometry that means a box, a circle or a point, to within 1 cm. */
  public static Geometry outline(Figure figure) {
    if (figure instanceof BoxFigure box) {
      return box.outline();
    }
    if (figure instanceof CircleFigure circle) {
      return circle.outline();
    }
    // What is left is a box or a circle with no width.
    Coordinates coordinates = figure.shape().coordinates();
    int last = figure.shape().vertexCount() - 1;
    return last == 0
        ? BoxOutline.FACTORY.createPoint(
            BoxOutline.sequence(coordinates.lon(0), coordinates.lat(0)))
        : BoxOutline.meridian(coordinates.lon(0), coordinates.lat(0), coordinates.lat(last));
  }

  /** Returns the distance between two figures that are not empty. */
  public static double metres(Globe globe, Figure first, Figure second) {
    if (first instanceof CircleFigure circle && circle.globe() == globe) {
      double toCentre = metres(globe, new ShapeFigure(Shape.of(circle.centre())), second);
      return Math.max(0, toCentre - circle.metres());
    }
    if (second instanceof CircleFigure circle && circle.globe() == globe) {
      return metres(globe, second, first);
    }
    return first instanceof ShapeFigure
        ? second.metresTo(globe, first.shape(), Double.POSITIVE_INFINITY)
        : first.metresTo(globe, second.shape(), Double.POSITIVE_INFINITY);
  }
}
