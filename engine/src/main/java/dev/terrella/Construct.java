package dev.terrella;

import dev.terrella.sphere.construct.Boundary;
import dev.terrella.sphere.construct.Buffer;
import dev.terrella.sphere.construct.Centres;
import dev.terrella.sphere.construct.ClosestPoints;
import dev.terrella.sphere.construct.Densify;
import dev.terrella.sphere.construct.Ground;
import dev.terrella.sphere.construct.Hull;
import dev.terrella.sphere.construct.Route;
import dev.terrella.sphere.construct.Simplify;
import dev.terrella.sphere.construct.Span;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.figure.BoxFigure;
import dev.terrella.sphere.figure.CircleFigure;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.overlay.Operation;
import dev.terrella.sphere.overlay.Overlay;
import dev.terrella.sphere.overlay.Parts;
import dev.terrella.sphere.shape.ShapeException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/**
 * Makes new shapes on the globe: overlays, buffers, centres, hulls and simpler outlines.
 *
 * <p>Any {@link Window} serves as input, valid or not, under any rules. A result is a new geometry
 * that {@link Window#of(Geometry)} reads as the right points, even if they are most of the globe.
 * Its polygons are valid, with the area on the left of each ring. A request that has no answer, or
 * one of more than ten million vertices, throws {@link InvalidDataException}. Thread-safe.
 */
public final class Construct {
  private static final double DEFAULT_TOLERANCE_SHARE = 0.001;

  private Construct() {}

  /** Returns what both shapes have: area, and also lines and points where they only touch. */
  public static Geometry intersection(Window first, Window second) {
    return overlay(Operation.INTERSECTION, first, second);
  }

  /** Returns what either shape has. */
  public static Geometry union(Window first, Window second) {
    return overlay(Operation.UNION, first, second);
  }

  /** Returns what any of the shapes has, through a {@link Union}. It does not close the stream. */
  public static Geometry union(Stream<Window> shapes) {
    Union union = new Union();
    shapes.forEachOrdered(union::add);
    return union.result();
  }

  /** Returns what the first shape has and the second has not, with its boundary. */
  public static Geometry difference(Window first, Window second) {
    return overlay(Operation.DIFFERENCE, first, second);
  }

  /** Returns what just one of the shapes has, with its boundary. */
  public static Geometry symmetricDifference(Window first, Window second) {
    return overlay(Operation.SYMMETRIC_DIFFERENCE, first, second);
  }

  private static Geometry overlay(Operation operation, Window first, Window second) {
    return answer(
        () -> Overlay.geometry(operation, first.prepared.figure(), second.prepared.figure()));
  }

  /**
   * Returns the same points as a shape that is valid by OGC's rules, on the globe: no ring crosses
   * or runs along another or itself, and no polygons overlap. Lines and points stay as they are.
   */
  public static Geometry valid(Window shape) {
    return answer(() -> Parts.of(shapeOf(shape)).geometry(dimension(shape)));
  }

  /** As {@link #buffer(Window, double, Earth, double)}, to 0.1% of the distance. */
  public static Geometry buffer(Window shape, double metres, Earth earth) {
    double tolerance = Math.max(Buffer.FINEST_METRES, DEFAULT_TOLERANCE_SHARE * Math.abs(metres));
    return buffer(shape, metres, earth, tolerance);
  }

  /**
   * Returns the area within a distance of a shape. A negative distance gives the part of its area
   * that is at least so far from its outside.
   *
   * @param toleranceMetres how far the result's boundary may be from the distance; 1 µm or more
   * @throws IllegalArgumentException if a number is not finite, or the tolerance is too small
   */
  public static Geometry buffer(Window shape, double metres, Earth earth, double toleranceMetres) {
    require(Double.isFinite(metres), "a buffer's distance must be finite", metres);
    require(
        Double.isFinite(toleranceMetres) && toleranceMetres >= Buffer.FINEST_METRES,
        "a buffer's tolerance must be finite, and at least 0.000001 m",
        toleranceMetres);
    if (shape.prepared.figure() instanceof CircleFigure circle
        && circle.globe() == earth.globe()
        && circle.metres() < CircleFigure.ALWAYS_SHORTEST_METRES) {
      double radius = circle.metres() + metres;
      Shape centre = Shape.of(circle.centre());
      return answer(() -> Buffer.of(centre, earth.globe(), radius, toleranceMetres).geometry(2));
    }
    return answer(
        () -> Buffer.of(shapeOf(shape), earth.globe(), metres, toleranceMetres).geometry(2));
  }

  /**
   * Returns the point above the centre of mass, on the sphere, of a shape's area, or else of its
   * lines, or else of its points. That of an empty shape is empty.
   *
   * @throws InvalidDataException if the shape balances at the centre of the Earth
   */
  public static Point centroid(Window shape) {
    return pointOf(shape, () -> Centres.centroid(Parts.of(shapeOf(shape))));
  }

  /** Returns a point inside a shape's area, or else a vertex of it. */
  public static Point pointOnSurface(Window shape) {
    return pointOf(shape, () -> Centres.onSurface(shapeOf(shape)));
  }

  /**
   * Returns the least convex shape around another: a polygon, a line or a point.
   *
   * @throws InvalidDataException if the shape is not inside a hemisphere, clear of its rim
   */
  public static Geometry convexHull(Window shape) {
    return answer(() -> Hull.of(shapeOf(shape)).geometry(-1));
  }

  /** Returns the rings of a shape's area, without seams, and the ends of its lines. */
  public static Geometry boundary(Window shape) {
    return answer(() -> Boundary.of(shapeOf(shape)).geometry(Math.max(-1, dimension(shape) - 1)));
  }

  /** Returns the least box around a shape, which may cross 180°, or nothing if it is empty. */
  public static Optional<Extent> extent(Window shape) {
    if (shape.isEmpty()) {
      return Optional.empty();
    }
    boolean straight =
        shape.rules().straightEdges() || shape.prepared.figure() instanceof BoxFigure;
    Span span = answer(() -> Span.of(shapeOf(shape), !straight));
    return Optional.of(new Extent(span.west(), span.south(), span.east(), span.north()));
  }

  /**
   * Returns the point of the first shape and the point of the second that are nearest to each
   * other. They are the same if the shapes meet, and there are none if either is empty.
   */
  public static List<Point> closestPoints(Window first, Window second, Earth earth) {
    if (first.isEmpty() || second.isEmpty()) {
      return List.of();
    }
    return answer(() -> ClosestPoints.of(earth.globe(), shapeOf(first), shapeOf(second))).stream()
        .map(Construct::point)
        .toList();
  }

  /**
   * Returns the point at a fraction of a line's length. Several lines count one after another.
   *
   * @throws IllegalArgumentException if the fraction is not from 0 to 1
   * @throws InvalidDataException if the shape has a polygon, or several points and no line
   */
  public static Point pointAlong(Window line, double fraction, Earth earth) {
    require(fraction >= 0 && fraction <= 1, "a fraction of a line must be from 0 to 1", fraction);
    return pointOf(line, () -> new Route(earth.globe(), shapeOf(line)).at(fraction));
  }

  /**
   * Returns the fraction of a line's length at which it first comes nearest to a point.
   *
   * @throws InvalidDataException if the shapes are not a line and a point
   */
  public static double fractionAlong(Window line, Window point, Earth earth) {
    return answer(() -> new Route(earth.globe(), shapeOf(line)).fractionAt(vertexOf(point)));
  }

  /**
   * Returns the bearing at which the shortest path leaves one point for another, clockwise from
   * north and from 0 up to 360; or nothing if they are the same. At a pole, north is as it is just
   * before the pole, on the meridian that the point was given with.
   *
   * @throws InvalidDataException if a shape is not one point
   */
  public static OptionalDouble azimuthDegrees(Window from, Window to, Earth earth) {
    Vertex start = vertexOf(from);
    Vertex end = vertexOf(to);
    return start.sameAs(end)
        ? OptionalDouble.empty()
        : OptionalDouble.of(Ground.azimuthDegrees(earth.globe(), meridian(from), start.lat, end));
  }

  /**
   * Returns where a geodesic ends that leaves a point at a {@linkplain #azimuthDegrees bearing}.
   *
   * @throws InvalidDataException if the shape is not one point
   */
  public static Point destination(Window from, double azimuthDegrees, Distance distance) {
    require(Double.isFinite(azimuthDegrees), "an azimuth must be finite", azimuthDegrees);
    double lat = vertexOf(from).lat;
    return point(
        Ground.destination(
            distance.earth().globe(), meridian(from), lat, azimuthDegrees, distance.metres()));
  }

  /**
   * Returns a shape with fewer of the same vertices, whose edges are within a distance of the old.
   * Polygons stay valid and keep every ring, and lines keep their ends.
   */
  public static Geometry simplify(Window shape, Distance tolerance) {
    return answer(
        () ->
            Simplify.of(Parts.of(shapeOf(shape)), tolerance.earth().globe(), tolerance.metres())
                .geometry(dimension(shape)));
  }

  /**
   * Returns the same shape with vertices added along its edges, until none is longer than a
   * distance.
   *
   * @throws IllegalArgumentException if the distance is less than 1 µm
   */
  public static Geometry densify(Window shape, Distance longestEdge) {
    double metres = longestEdge.metres();
    require(metres >= Buffer.FINEST_METRES, "the longest edge must be at least 0.000001 m", metres);
    return answer(
        () ->
            Densify.of(Parts.of(shapeOf(shape)), longestEdge.earth().globe(), metres)
                .geometry(dimension(shape)));
  }

  private static Shape shapeOf(Window shape) {
    return shape.prepared.figure().shape();
  }

  private static int dimension(Window shape) {
    return shape.isEmpty() ? shape.geometry().getDimension() : Overlay.dimension(shapeOf(shape));
  }

  private static Vertex vertexOf(Window point) {
    if (!shapeOf(point).isPoint()) {
      throw new InvalidDataException("one point is needed here, and this is " + point);
    }
    return shapeOf(point).coordinates().vertex(0);
  }

  private static double meridian(Window point) {
    Vertex vertex = vertexOf(point);
    return vertex.isPole() && point.geometry() instanceof Point given ? given.getX() : vertex.lon;
  }

  private static Point pointOf(Window shape, Supplier<Vertex> choice) {
    return shape.isEmpty() ? (Point) Parts.EMPTY.geometry(0) : point(answer(choice));
  }

  private static Point point(Vertex vertex) {
    return (Point) Parts.ofPoint(vertex).geometry(0);
  }

  private static void require(boolean holds, String rule, double given) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", not " + given);
    }
  }

  static <T> T answer(Supplier<T> construction) {
    try {
      return construction.get();
    } catch (ShapeException impossible) {
      throw refusal(impossible);
    }
  }

  static InvalidDataException refusal(ShapeException impossible) {
    return new InvalidDataException(String.valueOf(impossible.getMessage()), impossible);
  }
}
