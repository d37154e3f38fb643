package dev.terrella.formats;

import dev.terrella.FeatureSource;
import dev.terrella.formats.csv.CsvSource;
import dev.terrella.formats.flatgeobuf.FlatGeobufSource;
import dev.terrella.formats.geojson.GeoJsonSource;
import dev.terrella.formats.geopackage.GeoPackageSource;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Bundle;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.ZipBundle;
import dev.terrella.formats.parquet.GeoParquetSource;
import dev.terrella.formats.shapefile.ShapefileSource;
import dev.terrella.formats.wkt.WktSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Hands an input to the reader of its format, whose classes and libraries load only then. */
final class Readers {
  private Readers() {}

  static FeatureSource open(Input input, @Nullable Format given) {
    Input inner = input;
    try {
      inner = unwrap(input, given);
      return reader(inner, given != null ? given : Detection.formatOf(inner));
    } catch (IOException | RuntimeException e) {
      inner.close();
      throw Failures.reading(inner.name(), e);
    }
  }

  /**
   * Goes from a folder or an archive to a file in it, and from a part of a Shapefile to the .shp.
   */
  private static Input unwrap(Input input, @Nullable Format given) throws IOException {
    Path path = input.path();
    Bundle bundle;
    if (path != null && Files.isDirectory(path)) {
      bundle = Bundle.ofFolder(path);
    } else if (Detection.isZip(input.head())) {
      bundle = new ZipBundle(input);
    } else {
      String name = input.name().toLowerCase(Locale.ROOT);
      boolean part = name.endsWith(".dbf") || name.endsWith(".shx") || name.endsWith(".prj");
      if (part && given == null) {
        throw new BadFile("it is a part of a Shapefile; give the .shp file");
      }
      return input;
    }
    Member member = Member.pick(bundle.names(), input.hints().sourceLayer(), given);
    return input.member(bundle, member.name(), member.layer());
  }

  private static FeatureSource reader(Input input, Format format) throws IOException {
    return switch (format) {
      case GEOJSON, NDJSON -> new GeoJsonSource(input, format == Format.NDJSON);
      case CSV, TSV -> CsvSource.open(input, format == Format.TSV);
      case WKT -> new WktSource(input);
      case SHAPEFILE -> new ShapefileSource(input);
      case GEOPACKAGE -> new GeoPackageSource(input);
      case FLATGEOBUF -> new FlatGeobufSource(input);
      case GEOPARQUET -> new GeoParquetSource(input);
    };
  }
}
