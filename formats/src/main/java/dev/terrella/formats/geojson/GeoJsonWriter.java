package dev.terrella.formats.geojson;

import dev.terrella.Feature;
import dev.terrella.formats.io.TextWriter;
import dev.terrella.formats.value.Json;
import dev.terrella.formats.value.Table;
import java.io.IOException;
import java.io.OutputStream;
import org.locationtech.jts.geom.Geometry;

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
      new GeometryWriter(text).appendGeometry(geometry);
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
}
