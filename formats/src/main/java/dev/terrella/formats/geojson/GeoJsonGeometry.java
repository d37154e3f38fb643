package dev.terrella.formats.geojson;

import dev.terrella.Feature;
import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Notices;
import dev.terrella.formats.value.JsonReader;
import dev.terrella.formats.value.JsonSyntaxError;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads a GeoJSON geometry that stands in another format's field. */
public final class GeoJsonGeometry {
  private GeoJsonGeometry() {}

  public static @Nullable Geometry read(byte[] text, Notices notices, Reprojector reprojector) {
    try {
      List<Feature> features =
          new ObjectParser(new JsonReader(text, notices), notices, reprojector).read(Systems.NONE);
      if (features.size() != 1) {
        throw new BadRow("the field holds " + features.size() + " features instead of a geometry");
      }
      return features.get(0).geometry();
    } catch (JsonSyntaxError e) {
      throw new BadRow("in the geometry's JSON, " + e.getMessage());
    }
  }
}
