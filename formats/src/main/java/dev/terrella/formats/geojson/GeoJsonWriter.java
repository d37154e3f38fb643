package dev.terrella.formats.geojson;

import dev.terrella.Feature;
import dev.terrella.formats.geometry.Geometries;
import dev.terrella.formats.io.TextWriter;
import dev.terrella.formats.value.Json;
import dev.terrella.formats.value.Numbers;
import dev.terrella.formats.value.Table;
import java.io.IOException;
import java.io.OutputStream;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Writes one feature a line, bare or inside a FeatureCollection. Rings keep their winding. */
public final class GeoJsonWriter extends TextWriter {
  private final boolean sequence;
  private boolean first = true;

  public GeoJsonWriter(OutputStream out, boolean sequence) {
    super(out);
    this.sequence = sequence;
    if (!sequence) {
      text.append("{\"type\":\"FeatureCollection\",\"features\":[");
    }
  }

  @Override
  protected void append(Feature feature) {
    if (!sequence) {
      text.append(first ? "\n" : ",\n");
      first = false;
    }
    text.append("{\"type\":\"Feature\",");
    if (feature.hasId()) {
      Json.append(text.append("\"id\":"), Table.idOf(feature));
      text.append(',');
    }
    Json.append(text.append("\"properties\":"), feature.properties());
    text.append(",\"geometry\":");
    Geometry geometry = feature.geometry();
    if (geometry == null) {
      text.append("null");
    } else {
      appendGeometry(geometry);
    }
    text.append(sequence ? "}\n" : "}");
  }

  @Override
  public void finish() throws IOException {
    if (!sequence) {
      text.append("\n]}\n");
    }
    super.finish();
  }

  private void appendGeometry(Geometry geometry) {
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
