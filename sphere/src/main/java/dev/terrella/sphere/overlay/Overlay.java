package dev.terrella.sphere.overlay;

import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.figure.BoxFigure;
import dev.terrella.sphere.figure.Figure;
import dev.terrella.sphere.locate.Aligned;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.locate.Star;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Location;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Intersection, union and the differences of any two figures. */
public final class Overlay {
  private Overlay() {}

  /** Returns the result as a geometry. An empty one has the dimension that OGC gives it. */
  public static Geometry geometry(Operation operation, Figure first, Figure second) {
    Parts parts = of(operation, first, second);
    if (!parts.isEmpty()) {
      return parts.geometry(-1);
    }
    int one = dimension(first.shape());
    int other = dimension(second.shape());
    return parts.geometry(
        switch (operation) {
          case INTERSECTION -> Math.min(one, other);
          case DIFFERENCE -> one;
          case UNION, SYMMETRIC_DIFFERENCE -> Math.max(one, other);
        });
  }

  /** Returns the highest dimension of a shape, or -1 if it is empty. */
  public static int dimension(Shape shape) {
    return shape.hasRings() ? 2 : shape.has(Chain.Kind.LINE) ? 1 : shape.isEmpty() ? -1 : 0;
  }

  public static Parts of(Operation operation, Figure first, Figure second) {
    Figure[] figures = {first, second};
    Shape[] whole = {shapeOf(first), shapeOf(second)};
    Shape[] trimmed = {
      Trim.of(whole[0], 0, operation, whole[1]), Trim.of(whole[1], 1, operation, whole[0])
    };
    Aligned aligned = Aligned.of(trimmed[0], trimmed[1]);
    Shape[] shapes = {aligned.first(), aligned.second()};
    Segments segments = new Segments(shapes[0].vertexCount() + shapes[1].vertexCount());
    addChains(segments, shapes[0], 0, true);
    addChains(segments, shapes[1], 1, true);
    IntPredicate outlines =
        part -> {
          int operand = Segments.operand(part);
          return trimmed[operand].vertexCount() == whole[operand].vertexCount()
              || !whole[operand].hasBoundary(Segments.polygon(part));
        };
    Parts parts = Assembly.of(operation, segments, new EvenOdd(shapes, outlines));
    if (!trimmed[0].has(Chain.Kind.POINT) && !trimmed[1].has(Chain.Kind.POINT)) {
      return parts;
    }
    List<Vertex> points = new ArrayList<>(parts.points());
    for (int operand = 0; operand < 2; operand++) {
      for (Chain chain : trimmed[operand].chains()) {
        if (chain.kind() == Chain.Kind.POINT) {
          Vertex point = trimmed[operand].coordinates().vertex(chain.first());
          if (standsAlone(operation, figures, operand, point)) {
            points.add(point);
          }
        }
      }
    }
    Set<Coordinate> seen = new HashSet<>();
    points.removeIf(point -> !seen.add(new Coordinate(point.lon + 0.0, point.lat + 0.0)));
    return new Parts(parts.faces(), parts.lines(), points);
  }

  /** Returns a figure's shape. That of a box knows that some of its arcs stand for parallels. */
  public static Shape shapeOf(Figure figure) {
    Shape shape = figure.shape();
    return figure instanceof BoxFigure
        ? Shape.indexed(shape.coordinates(), shape.chains(), shape.root(), true)
        : shape;
  }

  /** Returns the valid form of a shape's polygons. */
  static Parts area(Shape shape) {
    Segments segments = new Segments(shape.vertexCount());
    addChains(segments, shape, 0, false);
    Shape[] shapes = {shape, Shape.EMPTY};
    return Assembly.of(Operation.UNION, segments, new EvenOdd(shapes, part -> true));
  }

  /**
   * Returns what a closed curve goes around counter-clockwise.
   *
   * @param radians less than a right angle, and such that the curve is within it of the centre
   */
  public static Parts woundBy(Vertex[] curve, Vertex centre, double radians) {
    Segments segments = new Segments(curve.length);
    segments.addChain(curve, Segments.part(0, 0, false));
    return Assembly.of(Operation.UNION, segments, new Winding(Vector.of(centre), radians));
  }

  private static void addChains(Segments segments, Shape shape, int operand, boolean withLines) {
    for (Chain chain : shape.chains()) {
      if (chain.isRing() || (withLines && chain.kind() == Chain.Kind.LINE)) {
        segments.addChain(
            Parts.vertices(shape, chain), Segments.part(operand, chain.polygon(), !chain.isRing()));
      }
    }
  }

  /**
   * Tells, exactly, whether a point of an operand is in the result and on no line or area of it.
   */
  private static boolean standsAlone(
      Operation operation, Figure[] figures, int operand, Vertex point) {
    Figure other = figures[1 - operand];
    boolean inOther = !other.isEmpty() && other.locate(point) != Location.EXTERIOR;
    if (!(operand == 0 ? operation.keeps(true, inOther) : operation.keeps(inOther, true))) {
      return false;
    }
    boolean onOwn = isOnLineOrArea(figures[operand].shape(), point);
    boolean onOther =
        inOther && (!other.shape().has(Chain.Kind.POINT) || isOnLineOrArea(other.shape(), point));
    return operation == Operation.INTERSECTION ? !(onOwn && onOther) : !(onOwn || onOther);
  }

  private static boolean isOnLineOrArea(Shape shape, Vertex point) {
    if (dimension(shape) == 0) {
      return false;
    }
    Star star = Star.of(shape, point);
    return star.firstSector() == Location.INTERIOR
        || star.spokes().stream().anyMatch(spoke -> spoke.location() != Location.EXTERIOR);
  }
}
