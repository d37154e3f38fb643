package dev.terrella.formats.geojson;

import dev.terrella.formats.geometry.Geometries;
import dev.terrella.formats.value.Numbers;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Writes a geometry as GeoJSON, with every digit. Rings keep their winding. */
public final class GeometryWriter {
  private final StringBuilder text;

  public GeometryWriter(StringBuilder text) {
    this.text = text;
  }

  public void appendGeometry(Geometry geometry) {
    String type = Geometries.typeName(geometry);
    text.append("{\"type\":\"").append(type);
    if (type.equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
      text.append("\",\"geometries\":[");
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        separate();
        appendGeometry(geometry.getGeometryN(i));
      }
      text.append(']');
    } else {
      text.append("\",\"coordinates\":");
      appendCoordinates(geometry);
    }
    text.append('}');
  }

  private void appendCoordinates(Geometry geometry) {
    text.append('[');
    if (geometry instanceof Point point) {
      if (!point.isEmpty()) {
        appendOrdinates(point.getCoordinateSequence(), 0);
      }
    } else if (geometry instanceof LineString line) {
      appendPositions(line.getCoordinateSequence());
    } else if (geometry instanceof Polygon polygon) {
      for (int i = 0; i < Geometries.ringCount(polygon); i++) {
        separate();
        text.append('[');
        appendPositions(Geometries.ringAt(polygon, i));
        text.append(']');
      }
    } else {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        Geometry part = geometry.getGeometryN(i);
        // A multi-point has no way to hold an empty point.
        if (!(part instanceof Point && part.isEmpty())) {
          separate();
          appendCoordinates(part);
        }
      }
    }
    text.append(']');
  }

  private void appendPositions(CoordinateSequence vertices) {
    for (int i = 0; i < vertices.size(); i++) {
      text.append(i == 0 ? "[" : ",[");
      appendOrdinates(vertices, i);
      text.append(']');
    }
  }

  private void appendOrdinates(CoordinateSequence vertices, int index) {
    Numbers.appendCoordinate(text, vertices.getX(index));
    Numbers.appendCoordinate(text.append(','), vertices.getY(index));
  }

  /** Puts a comma before any element of an array but the first. */
  private void separate() {
    if (text.charAt(text.length() - 1) != '[') {
      text.append(',');
    }
  }
}
