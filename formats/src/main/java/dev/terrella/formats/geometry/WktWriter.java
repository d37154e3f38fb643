package dev.terrella.formats.geometry;

import dev.terrella.formats.value.Numbers;
import java.util.Locale;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Writes well-known text whose coordinates read back bit for bit. */
public final class WktWriter {
  private WktWriter() {}

  public static void append(StringBuilder out, Geometry geometry) {
    out.append(Geometries.typeName(geometry).toUpperCase(Locale.ROOT)).append(' ');
    appendBody(out, geometry);
  }

  private static void appendBody(StringBuilder out, Geometry geometry) {
    if (geometry instanceof Point point) {
      appendVertices(out, point.getCoordinateSequence());
    } else if (geometry instanceof LineString line) {
      appendVertices(out, line.getCoordinateSequence());
    } else if (geometry instanceof Polygon polygon) {
      int rings = Geometries.ringCount(polygon);
      for (int i = 0; i < rings; i++) {
        appendVertices(out.append(before(i)), Geometries.ringAt(polygon, i));
      }
      out.append(after(rings));
    } else {
      boolean mixed = geometry.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION);
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        if (mixed) {
          append(out.append(before(i)), geometry.getGeometryN(i));
        } else {
          appendBody(out.append(before(i)), geometry.getGeometryN(i));
        }
      }
      out.append(after(geometry.getNumGeometries()));
    }
  }

  private static void appendVertices(StringBuilder out, CoordinateSequence vertices) {
    for (int i = 0; i < vertices.size(); i++) {
      Numbers.appendCoordinate(out.append(before(i)), vertices.getX(i));
      Numbers.appendCoordinate(out.append(' '), vertices.getY(i));
    }
    out.append(after(vertices.size()));
  }

  private static String before(int index) {
    return index == 0 ? "(" : ", ";
  }

  private static String after(int count) {
    return count == 0 ? "EMPTY" : ")";
  }
}
