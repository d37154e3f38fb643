package dev.terrella.formats;

import dev.terrella.FeatureSource;
import dev.terrella.formats.geojson.GeoJsonSource;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.wkt.WktSource;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Hands an input to the reader of its format. */
final class Readers {
  private Readers() {}

  static FeatureSource open(Input input, @Nullable Format given) {
    try {
      Format format =
          given != null ? given : Format.ofFileName(input.name()).orElse(Format.GEOJSON);
      if (format == Format.GEOJSON || format == Format.NDJSON) {
        return new GeoJsonSource(input, format == Format.NDJSON);
      } else if (format == Format.WKT) {
        return new WktSource(input);
      }
      throw new BadFile(format + " cannot be read");
    } catch (IOException | RuntimeException e) {
      input.close();
      throw Failures.reading(input.name(), e);
    }
  }
}
