package dev.terrella.sphere.build;

import dev.terrella.sphere.Chain;
import dev.terrella.sphere.Coordinates;
import dev.terrella.sphere.Rect;
import dev.terrella.sphere.Rules;
import dev.terrella.sphere.Shape;
import dev.terrella.sphere.ShapeException;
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

  private final Rules rules;
  private final Pen pen;
  private final List<Chain> chains = new ArrayList<>(1);
  private int part;

  /** The range of the chains, so long as each is as the user gave it. */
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
    range = range == null ? plain : range.union(plain);
    if (plain.west() == plain.east() && plain.south() == plain.north()) {
      pen.cutAt(first);
      return false;
    }
    chains.add(new Chain(kind, first, pen.size() - 1, part, false, false));
    return true;
  }

  /**
   * Copies a chain, and returns its range if that avoids the poles and is less than half a turn
   * wide. No edge is then special, and the smaller side of a ring is the one within the range.
   */
  private @Nullable Rect copyIfPlain(CoordinateSequence sequence) {
    double west = Double.POSITIVE_INFINITY;
    double east = Double.NEGATIVE_INFINITY;
    double south = west;
    double north = east;
    for (int i = 0, size = sequence.size(); i < size; i++) {
      double lon = sequence.getX(i);
      double lat = sequence.getY(i);
      if (!(Math.abs(lon) <= 360 && Math.abs(lat) < 90)) {
        return null;
      }
      pen.put(lon, lat);
      west = lon < west ? lon : west;
      east = lon > east ? lon : east;
      south = lat < south ? lat : south;
      north = lat > north ? lat : north;
    }
    return east - west < 179 ? new Rect(west, south, east, north) : null;
  }

  private boolean draw(Path path, Chain.Kind kind) {
    int first = pen.size();
    pen.put(path.lon(0), path.lat(0));
    for (int i = 0; i + 1 < path.size(); i++) {
      if (path.isFrame(i)) {
        pen.parallelTo(path.lon(i + 1), Pen.CENTIMETRE_STEP);
      } else if (rules.straightEdges() && !path.respells(i)) {
        pen.straightTo(path.lon(i + 1), path.lat(i + 1));
      } else {
        pen.arcTo(path.lon(i + 1), path.lat(i + 1));
      }
    }
    Chain chain = new Chain(kind, first, pen.size() - 1, part, false, false);
    Coordinates coordinates = pen.coordinates();
    Rect extent = Rect.of(coordinates, chain.first(), chain.last());
    if (extent.south() == extent.north()
        && (extent.west() == extent.east() || Math.abs(extent.south()) == 90)) {
      pen.cutAt(first);
      return false;
    }
    chains.add(chain.isRing() ? RingSide.choose(chain, coordinates, path, rules) : chain);
    return true;
  }
}
