package dev.terrella.formats.geometry;

import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Limits;
import dev.terrella.formats.io.Notices;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;

/**
 * Builds one geometry from the numbered types of Simple Features, and counts its vertices. Curves
 * become lines, and surfaces become polygons.
 */
public final class TypeCodes {
  public static final int POINT = 1;
  public static final int LINE = 2;
  public static final int POLYGON = 3;
  public static final int MULTI_POINT = 4;
  public static final int MULTI_LINE = 5;
  public static final int MULTI_POLYGON = 6;
  public static final int COLLECTION = 7;
  public static final int CIRCULAR_STRING = 8;
  public static final int COMPOUND_CURVE = 9;
  public static final int CURVE_POLYGON = 10;
  public static final int MULTI_CURVE = 11;
  public static final int MULTI_SURFACE = 12;
  private static final int POLYHEDRAL_SURFACE = 15;
  private static final int TRIANGLE = 17;

  /** By code. Curve and Surface are abstract. */
  static final List<String> NAMES =
      List.of(
          ("Geometry Point LineString Polygon MultiPoint MultiLineString MultiPolygon"
                  + " GeometryCollection CircularString CompoundCurve CurvePolygon MultiCurve"
                  + " MultiSurface Curve Surface PolyhedralSurface TIN Triangle")
              .split(" ", -1));

  private final Notices notices;
  private long vertices;
  private long runs;

  public TypeCodes(Notices notices) {
    this.notices = notices;
  }

  /** Returns the code of a type as {@link Geometries#typeName} gives it, and 0 for "Geometry". */
  public static int of(String typeName) {
    return NAMES.indexOf(typeName);
  }

  /** Refuses a code that stands for no geometry. */
  public static void check(int type) {
    if (!isKnown(type)) {
      throw new BadRow("the geometry has the unknown type " + type);
    }
  }

  static boolean isKnown(int type) {
    return (type >= POINT && type <= MULTI_SURFACE)
        || (type >= POLYHEDRAL_SURFACE && type <= TRIANGLE);
  }

  /** Returns the type of a part that does not name its own, or 0 in a collection. */
  public static int ofPart(int type) {
    return switch (type) {
      case MULTI_POINT -> POINT;
      case MULTI_LINE, COMPOUND_CURVE, CURVE_POLYGON, MULTI_CURVE -> LINE;
      case COLLECTION -> 0;
      default -> POLYGON;
    };
  }

  /** Tells whether a type is one run of vertices. */
  public static boolean hasVertices(int type) {
    return type == POINT || type == LINE || type == CIRCULAR_STRING;
  }

  /** Tells whether a type's parts are bare rings. */
  public static boolean hasRings(int type) {
    return type == POLYGON || type == TRIANGLE;
  }

  /** Returns a geometry of a type that {@link #hasVertices}, or a multi-point. */
  public Geometry ofVertices(int type, double[] xy) {
    if (type == CIRCULAR_STRING) {
      notices.add("circular arcs are replaced by a vertex for each degree that they turn");
      return Geometries.line(counted(Arcs.flatten(xy)));
    } else if (type == POINT && xy.length > 2) {
      throw new BadRow("a point has " + xy.length / 2 + " positions");
    } else if (type == MULTI_POINT) {
      return Geometries.multiPoint(counted(xy));
    }
    return type == POINT ? Geometries.point(counted(xy)) : Geometries.line(counted(xy));
  }

  public LinearRing ring(double[] xy) {
    return Geometries.ring(counted(xy));
  }

  /** Returns a geometry of any other type. */
  public Geometry ofParts(int type, List<Geometry> parts) {
    counted(new double[0]);
    return switch (type) {
      case MULTI_POINT -> Geometries.multiPoint(parts);
      case MULTI_LINE, MULTI_CURVE -> Geometries.multiLine(parts);
      case COLLECTION -> Geometries.collection(parts);
      case COMPOUND_CURVE -> Geometries.line(joined(parts));
      case POLYGON, TRIANGLE, CURVE_POLYGON -> {
        List<LinearRing> rings = new ArrayList<>(parts.size());
        for (Geometry part : parts) {
          rings.add(
              part instanceof LinearRing ring ? ring : Geometries.ring(joined(List.of(part))));
        }
        yield Geometries.polygon(rings);
      }
      default -> Geometries.multiPolygon(parts);
    };
  }

  /** Joins lines, each of which starts where the last ended. */
  private static double[] joined(List<Geometry> lines) {
    VertexBuffer buffer = new VertexBuffer();
    Coordinate last = null;
    for (Geometry line : Geometries.all(lines, LineString.class)) {
      for (Coordinate vertex : line.getCoordinates()) {
        if (last == null || !vertex.equals2D(last)) {
          buffer.add(vertex.x, vertex.y);
        }
        last = vertex;
      }
    }
    return buffer.drain();
  }

  /** An empty part counts as a vertex, as it takes memory too. */
  private double[] counted(double[] xy) {
    vertices += Math.max(1, xy.length / 2);
    Limits.checkVertices(vertices);
    Limits.checkParts(++runs);
    return xy;
  }
}
