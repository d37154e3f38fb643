package dev.terrella.sphere.build;

import dev.terrella.sphere.bound.Rect;
import dev.terrella.sphere.exact.Degrees;
import dev.terrella.sphere.locate.Aligned;
import dev.terrella.sphere.locate.Shape;
import dev.terrella.sphere.shape.Chain;
import dev.terrella.sphere.shape.Coordinates;
import dev.terrella.sphere.shape.Rules;
import dev.terrella.sphere.shape.ShapeException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Turns a JTS geometry into a shape. The shape shares nothing with the geometry. */
public final class ShapeBuilder {
  /** The most vertices in a geometry. */
  public static final int MAX_VERTICES = 10_000_000;

  /** The most collections inside one another. */
  public static final int MAX_NESTING = 64;

  /** An edge that spans this many degrees bulges by 0.22, which adds under 0.004 to a share. */
  private static final double SHORT_DEGREES = 10;

  private static final double UNDER_HALF = 0.49;

  private final Rules rules;
  private final Pen pen;
  private final List<Chain> chains = new ArrayList<>(1);
  private int part;

  /** The range of the chains, so long as it is compact and each is as the user gave it. */
  private @Nullable Rect range;

  private boolean allPlain = true;

  private ShapeBuilder(Rules rules, int vertices) {
    this.rules = rules;
    pen = new Pen(vertices);
  }

  /**
   * Returns what a geometry means.
   *
   * @throws ShapeException if it is not on the globe, or is past a limit
   */
  public static Shape build(Geometry geometry, Rules rules) {
    long vertices = countVertices(geometry, 0);
    if (vertices > MAX_VERTICES) {
      throw new ShapeException(
          "the shape has " + vertices + " vertices, and the limit is " + MAX_VERTICES);
    }
    ShapeBuilder builder = new ShapeBuilder(rules, (int) vertices);
    builder.add(geometry);
    if (rules.straightEdges()) {
      return Aligned.withItself(Shape.straight(builder.pen.coordinates(), builder.chains));
    }
    Rect range = builder.range;
    return new Shape(
        builder.pen.coordinates(),
        builder.chains,
        builder.allPlain && range != null && range.isCompact() && range.isWrapped() ? range : null);
  }

  private static long countVertices(Geometry geometry, int depth) {
    if (!(geometry instanceof GeometryCollection)) {
      return geometry.getNumPoints();
    }
    if (depth == MAX_NESTING) {
      throw new ShapeException("collections are nested more than " + MAX_NESTING + " deep");
    }
    long count = 0;
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      count += countVertices(geometry.getGeometryN(i), depth + 1);
    }
    return count;
  }

  private void add(Geometry geometry) {
    if (geometry instanceof Polygon polygon) {
      addPolygon(polygon);
    } else if (geometry instanceof LineString line) {
      addPart(line.getCoordinateSequence());
    } else if (geometry instanceof Point point) {
      addPart(point.getCoordinateSequence());
    } else {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        add(geometry.getGeometryN(i));
      }
    }
  }

  private void addPolygon(Polygon polygon) {
    boolean drawn = addChain(polygon.getExteriorRing().getCoordinateSequence(), Chain.Kind.SHELL);
    for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
      drawn |= addChain(polygon.getInteriorRingN(i).getCoordinateSequence(), Chain.Kind.HOLE);
    }
    if (drawn) {
      part++;
      return;
    }
    addPart(polygon.getExteriorRing().getCoordinateSequence());
    for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
      addPart(polygon.getInteriorRingN(i).getCoordinateSequence());
    }
  }

  /** Adds a line, or a point if it has no length. */
  private void addPart(CoordinateSequence sequence) {
    if (sequence.size() == 0) {
      return;
    }
    if (!addChain(sequence, Chain.Kind.LINE)) {
      int vertex = pen.size();
      pen.put(Positions.clamp(sequence.getX(0), 360), Positions.clamp(sequence.getY(0), 90));
      chains.add(new Chain(Chain.Kind.POINT, vertex, vertex, part, false, false));
    }
    part++;
  }

  /** Adds a line or ring if it has length, and tells whether it has. */
  private boolean addChain(CoordinateSequence sequence, Chain.Kind kind) {
    if (sequence.size() == 0) {
      return false;
    }
    int first = pen.size();
    Rect plain = rules.straightEdges() || rules.oriented() ? null : copyIfPlain(sequence);
    if (plain == null) {
      pen.cutAt(first);
      allPlain = false;
      return draw(new Path(sequence, kind != Chain.Kind.LINE), kind);
    }
    if (range == null || range.isCompact()) {
      range = range == null ? plain : range.union(plain);
    }
    if (!pen.hasLengthFrom(first)) {
      pen.cutAt(first);
      return false;
    }
    chains.add(new Chain(kind, first, pen.size() - 1, part, false, false));
    return true;
  }

  /**
   * Copies a chain, and returns its range if no edge is special and the smaller side of a ring is
   * the one within the range. That is so if the range avoids the poles and is less than half a turn
   * wide, or if the edges are short and the range is less than half of the globe.
   */
  private @Nullable Rect copyIfPlain(CoordinateSequence sequence) {
    Rect extent = pen.copy(sequence);
    if (extent == null) {
      return null;
    }
    double width = extent.east() - extent.west();
    if (width < 179) {
      return extent;
    }
    double share = width * (Degrees.sin(extent.north()) - Degrees.sin(extent.south())) / 720;
    return width < 359 && share < UNDER_HALF && hasShortEdges(sequence) ? extent : null;
  }

  private static boolean hasShortEdges(CoordinateSequence sequence) {
    for (int i = 1, size = sequence.size(); i < size; i++) {
      if (Math.abs(sequence.getX(i) - sequence.getX(i - 1)) > SHORT_DEGREES) {
        return false;
      }
    }
    return true;
  }

  private boolean draw(Path path, Chain.Kind kind) {
    int first = pen.size();
    pen.put(path.lon(0), path.lat(0));
    for (int i = 0; i + 1 < path.size(); i++) {
      switch (path.course(i, rules.straightEdges())) {
        case FRAME -> pen.parallelTo(path.lon(i + 1), Pen.CENTIMETRE_STEP);
        case STRAIGHT -> pen.straightTo(path.lon(i + 1), path.lat(i + 1));
        case ARC -> pen.arcTo(path.lon(i + 1), path.lat(i + 1));
      }
    }
    Chain chain = new Chain(kind, first, pen.size() - 1, part, false, false);
    Coordinates coordinates = pen.coordinates();
    if (!pen.hasLengthFrom(first)) {
      pen.cutAt(first);
      return false;
    }
    chains.add(chain.isRing() ? RingSide.choose(chain, coordinates, path, rules) : chain);
    return true;
  }
}
