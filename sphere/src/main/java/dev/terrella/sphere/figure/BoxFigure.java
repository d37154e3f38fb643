package dev.terrella.sphere.figure;

import dev.terrella.sphere.bound.Box;
import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.bound.Rect;
import dev.terrella.sphere.build.Pen;
import dev.terrella.sphere.build.Positions;
import dev.terrella.sphere.build.ShapeBuilder;
import dev.terrella.sphere.exact.Degrees;
import dev.terrella.sphere.exact.Longitudes;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.index.Proximity;
import dev.terrella.sphere.locate.Bounds;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.measure.Distances;
import dev.terrella.sphere.measure.Globe;
import dev.terrella.sphere.relate.Conditions;
import dev.terrella.sphere.relate.Relate;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Coordinates;
import dev.terrella.sphere.shape.Location;
import dev.terrella.sphere.shape.Placement;
import dev.terrella.sphere.shape.Rules;
import dev.terrella.sphere.shape.ShapeException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The region between two meridians and two parallels. */
public final class BoxFigure implements Figure {
  /** Covers the 7.4 mm by which the shape strays from a parallel, and rounding. */
  private static final double STRAY_CHORD = 3e-9;

  private static final double STRAY_METRES = 0.02;

  /** The western meridian, wrapped. */
  final double west;

  /** The eastern meridian, wrapped. It equals the western one in a band around the globe. */
  final double east;

  final double south;
  final double north;
  private volatile @Nullable Shape shape;
  private volatile @Nullable Shape sides;

  private BoxFigure(double west, double south, double east, double north) {
    this.west = west;
    this.south = south;
    this.east = east;
    this.north = north;
  }

  /**
   * Returns a box, which crosses 180 if west is greater than east. One that is only a point or part
   * of a meridian is a plain shape.
   *
   * @throws ShapeException if a side is not on the globe, or south is greater than north
   */
  public static Figure of(double west, double south, double east, double north) {
    Positions.check(west, south);
    Positions.check(east, north);
    if (south > north) {
      throw new ShapeException(
          "the box's south side, latitude "
              + Positions.words(south)
              + ", is north of its north side, "
              + Positions.words(north)
              + "; write BOX(west south, east north)");
    }
    double left = Longitudes.wrap(Positions.clamp(west, 360));
    double right = east - west >= 360 ? left : Longitudes.wrap(Positions.clamp(east, 360));
    double bottom = Positions.clamp(south, 90);
    double top = Positions.clamp(north, 90);
    if ((left == right && east - west < 360) || bottom == 90 || top == -90) {
      return new ShapeFigure(
          ShapeBuilder.build(BoxOutline.meridian(left, bottom, top), Rules.DEFAULT));
    }
    return new BoxFigure(left, bottom, right, top);
  }

  boolean isBand() {
    return west == east;
  }

  /** Tells whether a wrapped longitude is between the sides, or on one. */
  boolean spans(double lon) {
    return west < east ? lon >= west && lon <= east : lon >= west || lon <= east;
  }

  /** Returns a geometry that means, by the default rules, this box to within 1 cm. */
  public Geometry outline() {
    return BoxOutline.of(this, true, new double[0]);
  }

  @Override
  public Shape shape() {
    Shape known = shape;
    if (known == null) {
      known = ShapeBuilder.build(outline(), Rules.DEFAULT);
      shape = known;
    }
    return known;
  }

  /** Returns the two meridians, as lines. */
  Shape sides() {
    Shape known = sides;
    if (known == null) {
      known = ShapeBuilder.build(BoxOutline.sides(this), Rules.DEFAULT);
      sides = known;
    }
    return known;
  }

  @Override
  public double chordTo(Vertex point, double limitChord) {
    double gapDegrees = Math.max(0, Math.max(point.lat - north, south - point.lat));
    double chord =
        spans(point.lon)
            ? Cap.chordOf(gapDegrees * Degrees.RADIANS)
            : Proximity.nearestChord(sides().root(), point, true, 2);
    return chord - STRAY_CHORD;
  }

  /** With a vertex on their meridians, the parallels are exact for another shape's vertices. */
  @Override
  public Shape shapeAgainst(Shape other) {
    boolean hasEdges = other.hasRings() || other.has(Chain.Kind.LINE);
    Coordinates coordinates = other.coordinates();
    double[] meridians = {};
    int count = 0;
    for (int vertex = 0, end = other.vertexCount(); vertex < end; vertex++) {
      if (!hasEdges || mayMisplace(coordinates, vertex)) {
        if (count == meridians.length) {
          meridians = Arrays.copyOf(meridians, 2 * count + 1);
        }
        meridians[count++] = coordinates.lon(vertex);
      }
    }
    if (count == 0) {
      return shape();
    }
    // This shape serves once, so it is fine only where the other has edges.
    Rect range = Rect.around(coordinates, 0, other.vertexCount() - 1);
    boolean narrow = range.east() - range.west() < 180;
    double[] fine =
        hasEdges && narrow ? BoxOutline.fineMeridians(range.west(), range.east()) : new double[0];
    meridians = Arrays.copyOf(meridians, count + fine.length);
    System.arraycopy(fine, 0, meridians, count, fine.length);
    return shapeThrough(meridians, hasEdges && !narrow);
  }

  /** Tells whether a vertex is where the shape strays from a parallel. */
  private boolean mayMisplace(Coordinates coordinates, int vertex) {
    double lat = coordinates.lat(vertex);
    return (isBeside(lat, south) || isBeside(lat, north))
        && spans(coordinates.lon(vertex))
        && coordinates.lon(vertex) % Pen.CENTIMETRE_STEP != 0;
  }

  private static boolean isBeside(double lat, double parallel) {
    return Math.abs(lat - parallel) < STRAY_CHORD / Degrees.RADIANS && parallel % 90 != 0;
  }

  /** Coarse arcs can tip a box of about half the globe past a half, so winding picks the side. */
  Shape shapeThrough(double[] meridians, boolean fine) {
    return ShapeBuilder.build(BoxOutline.of(this, fine, meridians), new Rules(false, !fine));
  }

  @Override
  public Location locate(Vertex point) {
    if (point.lat < south || point.lat > north || !(point.isPole() || spans(point.lon))) {
      return Location.EXTERIOR;
    }
    if (point.isPole()) {
      return isBand() ? Location.INTERIOR : Location.BOUNDARY;
    }
    boolean onSide = !isBand() && (point.lon == west || point.lon == east);
    boolean onParallel = south < north && (point.lat == south || point.lat == north);
    return onSide || onParallel ? Location.BOUNDARY : Location.INTERIOR;
  }

  @Override
  public Placement place(Cap cap, Vertex point) {
    double reach = cap.chord() + STRAY_CHORD;
    if (reach >= 1) {
      return Placement.UNSURE;
    }
    // Each of these is the sine of the centre's angle inward from a side, or from its great circle.
    double fromAxis = Math.sqrt(cap.x() * cap.x() + cap.y() * cap.y());
    double aboveSouth = cap.z() * Degrees.cos(south) - fromAxis * Degrees.sin(south);
    double belowNorth = fromAxis * Degrees.sin(north) - cap.z() * Degrees.cos(north);
    double inward = Math.min(south == -90 ? 1 : aboveSouth, north == 90 ? 1 : belowNorth);
    if (!isBand()) {
      double eastOfWest = cap.y() * Degrees.cos(west) - cap.x() * Degrees.sin(west);
      double westOfEast = cap.x() * Degrees.sin(east) - cap.y() * Degrees.cos(east);
      boolean wide = (west < east ? east - west : east - west + 360) > 180;
      inward =
          Math.min(
              inward, wide ? Math.max(eastOfWest, westOfEast) : Math.min(eastOfWest, westOfEast));
    }
    return inward > reach
        ? Placement.INSIDE
        : inward < -reach ? Placement.OUTSIDE : Placement.UNSURE;
  }

  @Override
  public Box box() {
    Box exact =
        west < east
            ? new Rect(west, south, east, north).box()
            : new Rect(west, south, 180, north)
                .box()
                .union(new Rect(-180, south, east, north).box());
    return exact.grown(STRAY_CHORD);
  }

  @Override
  public double metresTo(Globe globe, Shape other, double limitMetres) {
    Coordinates coordinates = other.coordinates();
    if (!other.hasRings() && !other.has(Chain.Kind.LINE)) {
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < other.vertexCount() && least > 0; i++) {
        least =
            Math.min(least, metresTo(globe, coordinates.vertex(i), Math.min(least, limitMetres)));
      }
      return least;
    }
    double clear = new BoxDistance(this, other).metres(globe, limitMetres);
    if (!Double.isNaN(clear)) {
      return clear <= limitMetres ? clear : Double.POSITIVE_INFINITY;
    } else if (locate(coordinates.vertex(Bounds.anchorOf(other))) != Location.EXTERIOR) {
      return 0;
    }
    double metres = Distances.metres(globe, shape(), other, Math.max(limitMetres, STRAY_METRES));
    if (metres > 0
        && metres < STRAY_METRES
        && Relate.holds(other, shapeAgainst(other), Conditions.INTERSECTS)) {
      return 0;
    }
    return metres <= limitMetres ? metres : Double.POSITIVE_INFINITY;
  }

  private double metresTo(Globe globe, Vertex point, double limitMetres) {
    Shape nearest =
        spans(point.lon)
            ? Shape.of(new Vertex(point.lon, Math.max(south, Math.min(north, point.lat))))
            : sides();
    return Distances.metres(globe, nearest, Shape.of(point), limitMetres);
  }

  @Override
  public String toString() {
    return "a box from "
        + Positions.words(west, south)
        + " to "
        + Positions.words(east == -180 ? 180 : east, north);
  }
}
