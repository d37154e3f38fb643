package dev.terrella.formats.geometry;

import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Limits;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/** Builds geometries on arrays of x, y, x, y and so on, which they take over without a copy. */
public final class Geometries {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private Geometries() {}

  /** Returns a point, or the empty point for no coordinates or two NaNs, as WKB writes it. */
  public static Point point(double... xy) {
    boolean empty = xy.length == 0 || (Double.isNaN(xy[0]) && Double.isNaN(xy[1]));
    return empty ? FACTORY.createPoint() : FACTORY.createPoint(sequence(xy));
  }

  /** Returns a line. A lone vertex is repeated, as JTS needs two. */
  public static LineString line(double[] xy) {
    return FACTORY.createLineString(sequence(xy.length == 2 ? withFirstAgain(xy) : xy));
  }

  /** Returns a ring, closed if it was open, and with the three vertices that JTS needs. */
  public static LinearRing ring(double[] xy) {
    double[] ring = xy;
    while (ring.length > 0
        && (ring.length < 6
            || Double.compare(ring[0] + 0.0, ring[ring.length - 2] + 0.0) != 0
            || Double.compare(ring[1] + 0.0, ring[ring.length - 1] + 0.0) != 0)) {
      ring = withFirstAgain(ring);
    }
    return FACTORY.createLinearRing(sequence(ring));
  }

  /** Returns a polygon whose first ring is its shell. */
  public static Polygon polygon(List<LinearRing> rings) {
    if (rings.isEmpty()) {
      return FACTORY.createPolygon();
    }
    LinearRing[] holes = new LinearRing[rings.size() - 1];
    for (int i = 0; i < holes.length; i++) {
      holes[i] = rings.get(i + 1);
      if (rings.get(0).isEmpty() && !holes[i].isEmpty()) {
        throw new BadRow("a polygon has holes but an empty shell");
      }
    }
    return FACTORY.createPolygon(rings.get(0), holes);
  }

  /** Returns a multi-point with a point for each pair. */
  public static Geometry multiPoint(double[] xy) {
    Limits.checkParts(xy.length / 2);
    Point[] points = new Point[xy.length / 2];
    for (int i = 0; i < points.length; i++) {
      points[i] = point(xy[2 * i], xy[2 * i + 1]);
    }
    return FACTORY.createMultiPoint(points);
  }

  /** Returns a multi-point of parts that must be points. */
  public static Geometry multiPoint(List<? extends Geometry> parts) {
    return FACTORY.createMultiPoint(all(parts, Point.class).toArray(new Point[0]));
  }

  /** Returns a multi-line of parts that must be lines. */
  public static Geometry multiLine(List<? extends Geometry> parts) {
    return FACTORY.createMultiLineString(all(parts, LineString.class).toArray(new LineString[0]));
  }

  /** Returns a multi-polygon of parts that must be polygons. */
  public static Geometry multiPolygon(List<? extends Geometry> parts) {
    return FACTORY.createMultiPolygon(all(parts, Polygon.class).toArray(new Polygon[0]));
  }

  public static Geometry collection(List<Geometry> parts) {
    return FACTORY.createGeometryCollection(parts.toArray(new Geometry[0]));
  }

  /** Returns parts of one simple type as its multi-type, and any others as a collection. */
  public static Geometry several(List<Geometry> parts) {
    List<String> types = parts.stream().map(Geometries::typeName).distinct().toList();
    return switch (types.size() == 1 ? types.get(0) : "") {
      case Geometry.TYPENAME_POINT -> multiPoint(parts);
      case Geometry.TYPENAME_LINESTRING -> multiLine(parts);
      case Geometry.TYPENAME_POLYGON -> multiPolygon(parts);
      default -> collection(parts);
    };
  }

  /** Returns the parts, which must all be of one type. */
  static List<? extends Geometry> all(
      List<? extends Geometry> parts, Class<? extends Geometry> type) {
    for (Geometry part : parts) {
      if (!type.isInstance(part)) {
        throw new BadRow(
            "a part is a " + part.getGeometryType() + " instead of a " + type.getSimpleName());
      }
    }
    return parts;
  }

  /** Returns the vertices, of which the text formats ask for none or at least so many. */
  public static double[] atLeast(int count, double[] xy) {
    if (xy.length > 0 && xy.length < 2 * count) {
      throw new BadRow(
          (count == 2 ? "a line" : "a ring")
              + " needs at least "
              + count
              + " positions but has "
              + xy.length / 2);
    }
    return xy;
  }

  /** Returns the name of a geometry's type in files, where a ring on its own is a line. */
  public static String typeName(Geometry geometry) {
    return geometry instanceof LineString
        ? Geometry.TYPENAME_LINESTRING
        : geometry.getGeometryType();
  }

  /** Returns the number of rings in a polygon, which is zero if it is empty. */
  public static int ringCount(Polygon polygon) {
    return polygon.isEmpty() ? 0 : 1 + polygon.getNumInteriorRing();
  }

  /** Returns the vertices of a polygon's shell, for index zero, or of a hole. */
  public static CoordinateSequence ringAt(Polygon polygon, int index) {
    LinearRing ring = index == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(index - 1);
    return ring.getCoordinateSequence();
  }

  private static double[] withFirstAgain(double[] xy) {
    double[] longer = Arrays.copyOf(xy, xy.length + 2);
    longer[xy.length] = xy[0];
    longer[xy.length + 1] = xy[1];
    return longer;
  }

  private static CoordinateSequence sequence(double[] xy) {
    for (double ordinate : xy) {
      if (!Double.isFinite(ordinate)) {
        throw new BadRow("a coordinate is not a finite number");
      }
    }
    return new PackedCoordinateSequence.Double(xy, 2, 0);
  }
}
