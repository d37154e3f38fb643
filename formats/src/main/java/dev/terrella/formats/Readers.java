package dev.terrella.formats;

import dev.terrella.FeatureSource;
import dev.terrella.formats.csv.CsvSource;
import dev.terrella.formats.esri.EsriJsonSource;
import dev.terrella.formats.flatgeobuf.FlatGeobufSource;
import dev.terrella.formats.geojson.GeoJsonSource;
import dev.terrella.formats.geopackage.GeoPackageSource;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Bundle;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.ZipBundle;
import dev.terrella.formats.parquet.GeoParquetSource;
import dev.terrella.formats.parquet.Parts;
import dev.terrella.formats.shapefile.ShapefileSource;
import dev.terrella.formats.topojson.TopoJsonSource;
import dev.terrella.formats.wkt.WktSource;
import dev.terrella.formats.xlsx.XlsxSource;
import dev.terrella.formats.xml.GpxSource;
import dev.terrella.formats.xml.KmlSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Hands an input to the reader of its format, whose classes and libraries load only then. */
final class Readers {
  private Readers() {}

  static FeatureSource open(Input input, @Nullable Format given) {
    Input inner = input;
    try {
      // The second round is for a workbook or a KMZ that is itself in a folder or an archive.
      for (int round = 0; round < 2; round++) {
        Bundle bundle = bundle(inner, given);
        if (bundle == null) {
          break;
        }
        String wanted = inner.hints().sourceLayer();
        List<String> names = bundle.names();
        if (bundle instanceof ZipBundle zip && names.contains("xl/workbook.xml")) {
          return XlsxSource.open(inner, zip);
        }
        Parts parts = Member.mayBeParts(names, wanted, given) ? Parts.in(bundle, wanted) : null;
        if (parts != null) {
          return GeoParquetSource.open(inner, parts);
        }
        Member member = Member.pick(names, wanted, given);
        inner = inner.member(bundle, member.name(), member.layer());
      }
      return reader(inner, given != null ? given : Detection.formatOf(inner));
    } catch (IOException | RuntimeException e) {
      inner.close();
      throw Failures.reading(inner.name(), e);
    }
  }

  /** Returns the files of a folder or an archive, or null if the input is neither. */
  private static @Nullable Bundle bundle(Input input, @Nullable Format given) throws IOException {
    Path path = input.path();
    if (path != null && Files.isDirectory(path)) {
      return Bundle.ofFolder(path);
    } else if (Detection.isZip(input.head())) {
      return new ZipBundle(input);
    }
    String name = input.name().toLowerCase(Locale.ROOT);
    if (given == null
        && (name.endsWith(".dbf") || name.endsWith(".shx") || name.endsWith(".prj"))) {
      throw new BadFile("it is a part of a Shapefile; give the .shp file");
    }
    return null;
  }

  private static FeatureSource reader(Input input, Format format) throws IOException {
    return switch (format) {
      case GEOJSON, NDJSON -> new GeoJsonSource(input, format == Format.NDJSON);
      case CSV, TSV -> CsvSource.open(input, format == Format.TSV);
      case WKT -> new WktSource(input);
      case SHAPEFILE -> new ShapefileSource(input);
      case GEOPACKAGE -> new GeoPackageSource(input);
      case FLATGEOBUF -> new FlatGeobufSource(input);
      case GEOPARQUET -> GeoParquetSource.open(input);
      case KML -> new KmlSource(input);
      case GPX -> new GpxSource(input);
      case TOPOJSON -> new TopoJsonSource(input);
      case ESRIJSON -> new EsriJsonSource(input);
      case XLSX ->
          throw new BadFile(
              "it is no .xlsx, which is a zip archive; if it is text, give --input-format csv");
    };
  }
}
