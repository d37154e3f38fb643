package dev.terrella;

import dev.terrella.query.filter.PreparedWindow;
import dev.terrella.query.table.Grid;
import dev.terrella.read.Sketcher;
import dev.terrella.sphere.build.Positions;
import dev.terrella.sphere.build.ShapeBuilder;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.figure.BoxFigure;
import dev.terrella.sphere.figure.CircleFigure;
import dev.terrella.sphere.figure.Figure;
import dev.terrella.sphere.figure.Figures;
import dev.terrella.sphere.figure.ShapeFigure;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.measure.Sizes;
import dev.terrella.sphere.relate.Matrix;
import dev.terrella.sphere.shape.Rules;
import dev.terrella.sphere.shape.ShapeException;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/**
 * A shape on the globe, to query with or to measure: a geometry, a box or a circle.
 *
 * <p>A window indexes itself as queries need it, and keeps that work. Reuse one for many queries,
 * on any layers and from any threads. It holds no resource, and equals only itself.
 */
public final class Window {
  final PreparedWindow prepared;
  private final @Nullable Geometry geometry;
  private final ShapeRules rules;

  private Window(Figure figure, @Nullable Geometry geometry, ShapeRules rules) {
    this(new PreparedWindow(figure), geometry, rules);
  }

  private Window(PreparedWindow prepared, @Nullable Geometry geometry, ShapeRules rules) {
    this.prepared = prepared;
    this.geometry = geometry;
    this.rules = rules;
  }

  /**
   * Returns a geometry of longitudes and latitudes, read by the default rules.
   *
   * @throws InvalidFeatureException if it is not on the globe
   */
  public static Window of(Geometry geometry) {
    return of(geometry, ShapeRules.DEFAULT);
  }

  /**
   * Returns a geometry, read by the given rules. Later changes to it do not change the window.
   *
   * @throws InvalidFeatureException if it is not on the globe
   */
  public static Window of(Geometry geometry, ShapeRules rules) {
    if (geometry instanceof Point point && !point.isEmpty()) {
      CoordinateSequence position = point.getCoordinateSequence();
      return new Window(
          new PreparedWindow(vertex(position.getX(0), position.getY(0))), geometry, rules);
    }
    try {
      Shape shape =
          ShapeBuilder.build(geometry, new Rules(rules.straightEdges(), rules.oriented()));
      return new Window(new ShapeFigure(shape), geometry, rules);
    } catch (ShapeException invalid) {
      throw refusal(invalid);
    }
  }

  /**
   * Returns one point, in degrees.
   *
   * @throws InvalidFeatureException if it is not on the globe
   */
  public static Window point(double lon, double lat) {
    Vertex vertex = vertex(lon, lat);
    // The vertex gives the coordinates back, unless it spells them otherwise, as it does 180.
    Geometry respelled =
        vertex.lon == lon && vertex.lat == lat
            ? null
            : new GeometryFactory().createPoint(new Coordinate(lon, lat));
    return new Window(new PreparedWindow(vertex), respelled, ShapeRules.DEFAULT);
  }

  /**
   * Returns the region between two meridians and two parallels, in degrees. It crosses 180° if west
   * is greater than east. It is exact against points, and right to 1 cm against lines and areas.
   *
   * @throws InvalidFeatureException if a side is not on the globe, or south is greater than north
   */
  public static Window box(double west, double south, double east, double north) {
    try {
      return new Window(BoxFigure.of(west, south, east, north), null, ShapeRules.DEFAULT);
    } catch (ShapeException invalid) {
      throw refusal(invalid);
    }
  }

  /**
   * Returns everything within a distance of a point. What meets it is decided by distance; other
   * relations to lines and areas are right to 1 cm.
   *
   * @throws InvalidFeatureException if the centre is not on the globe
   */
  public static Window circle(double lon, double lat, Distance radius) {
    if (radius.metres() == 0) {
      return point(lon, lat);
    }
    Figure circle = new CircleFigure(vertex(lon, lat), radius.metres(), radius.earth().globe());
    return new Window(circle, null, ShapeRules.DEFAULT);
  }

  private static Vertex vertex(double lon, double lat) {
    try {
      Positions.check(lon, lat);
    } catch (ShapeException invalid) {
      throw refusal(invalid);
    }
    return new Vertex(Positions.clamp(lon, 360), Positions.clamp(lat, 90));
  }

  /** Returns a copy of some pairs of coordinates, each as a vertex would spell it. */
  static double[] checked(double[] lonLats) {
    if (lonLats.length % 2 != 0) {
      throw new IllegalArgumentException(
          "there is an odd number of coordinates: " + lonLats.length);
    }
    double[] checked = lonLats.clone();
    for (int at = 0; at < checked.length; at += 2) {
      if (!(checked[at] >= -180 && checked[at] < 180 && Math.abs(checked[at + 1]) < 90)) {
        try {
          Vertex vertex = vertex(checked[at], checked[at + 1]);
          checked[at] = vertex.lon;
          checked[at + 1] = vertex.lat;
        } catch (InvalidFeatureException invalid) {
          throw new InvalidFeatureException(
              "point " + at / 2 + ": " + invalid.getMessage(), invalid);
        }
      }
    }
    return checked;
  }

  private static InvalidFeatureException refusal(ShapeException invalid) {
    return new InvalidFeatureException(String.valueOf(invalid.getMessage()), invalid);
  }

  /**
   * Returns the geometry that this was made from: the caller's own object, not a copy. For a box or
   * a circle, returns one that is within 1 cm of it when read by {@link #rules}.
   */
  public Geometry geometry() {
    return geometry != null ? geometry : Figures.outline(prepared.figure());
  }

  /** Tells whether it has no points. */
  public boolean isEmpty() {
    return prepared.isEmpty();
  }

  /** Returns a box that holds it, or nothing if it is empty. */
  public Optional<GlobeBox> globeBox() {
    if (isEmpty()) {
      return Optional.empty();
    }
    boolean drawn = prepared.point == null && prepared.figure() instanceof ShapeFigure;
    return Optional.of(GlobeBox.of(drawn ? Grid.outward(prepared.bounds().box()) : prepared.box()));
  }

  /** Returns the rules by which {@link #geometry} means this window. */
  public ShapeRules rules() {
    return rules;
  }

  /** Returns this for drawing on a globe, with no rules left to apply and no finer than asked. */
  public Overview.Sketch sketch(Distance tolerance) {
    return Sketcher.whole(prepared.figure().shape(), tolerance.radians());
  }

  /** Returns the DE-9IM matrix of this and another, as nine of F, 0, 1 and 2. */
  public String relate(Window other) {
    return Matrix.format(Figures.matrix(prepared.figure(), other.prepared.figure()));
  }

  /**
   * Returns the distance between the nearest points of this and another, or nothing if either is
   * empty. It is right to 1 mm between points, and otherwise to 1 mm or one part in a million.
   */
  public OptionalDouble metresTo(Window other, Earth earth) {
    if (isEmpty() || other.isEmpty()) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        Figures.metres(earth.globe(), prepared.figure(), other.prepared.figure()));
  }

  /** Returns the area. Where parts overlap, it counts once. */
  public double squareMetres(Earth earth) {
    return Sizes.squareMetres(earth.globe(), prepared.figure().shape());
  }

  /** Returns the length of the lines, plus that of the polygons' boundary, seams left out. */
  public double lengthMetres(Earth earth) {
    return Sizes.metres(earth.globe(), prepared.figure().shape());
  }

  @Override
  public String toString() {
    return prepared.figure().toString();
  }
}
