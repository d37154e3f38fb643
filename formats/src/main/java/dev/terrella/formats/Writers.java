package dev.terrella.formats;

import dev.terrella.Feature;
import dev.terrella.TerrellaException;
import dev.terrella.formats.csv.CsvWriter;
import dev.terrella.formats.csv.RowWriter;
import dev.terrella.formats.flatgeobuf.FlatGeobufWriter;
import dev.terrella.formats.geojson.GeoJsonWriter;
import dev.terrella.formats.geopackage.GeoPackageWriter;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.FeatureWriter;
import dev.terrella.formats.io.Replacement;
import dev.terrella.formats.parquet.GeoParquetWriter;
import dev.terrella.formats.value.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Feeds features to the writer of a format. */
final class Writers {
  private static final int GZIP_BUFFER_BYTES = 1 << 16;

  private Writers() {}

  static Format formatOf(Path file) {
    Format format = Format.ofFileName(file.toString()).orElse(null);
    if (format == null || !format.isWritable()) {
      throw new IllegalArgumentException(
          file + ": the name should end in .geojson, .ndjson, .csv, .tsv, .fgb, .gpkg or .parquet");
    }
    return format;
  }

  static long write(Path file, Format format, Supplier<Stream<Feature>> features) {
    requireWritable(format);
    boolean gzip = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    if (gzip && !format.isText()) {
      throw new IllegalArgumentException(file + ": only text formats are written gzipped");
    }
    try (Replacement replacement = new Replacement(file)) {
      long count = writeDraft(replacement.draft(), layerName(file), format, gzip, features);
      replacement.commit();
      return count;
    } catch (IOException | BadRow e) {
      throw new TerrellaException("cannot write " + file + ": " + Failures.reason(e), e);
    }
  }

  private static long writeDraft(
      Path draft, String layer, Format format, boolean gzip, Supplier<Stream<Feature>> features)
      throws IOException {
    if (format == Format.GEOPACKAGE) {
      if (!Files.isRegularFile(draft)) {
        throw new IOException("a GeoPackage cannot go to a pipe or a device");
      }
      try (GeoPackageWriter writer = new GeoPackageWriter(draft, Table.of(features), layer)) {
        return feed(writer, features);
      }
    }
    try (OutputStream plain = Files.newOutputStream(draft);
        OutputStream out = gzip ? new GZIPOutputStream(plain, GZIP_BUFFER_BYTES) : plain) {
      if (format == Format.FLATGEOBUF) {
        try (FlatGeobufWriter writer = new FlatGeobufWriter(out, Table.of(features), layer)) {
          return feed(writer, features);
        }
      }
      return feed(
          format == Format.GEOPARQUET
              ? new GeoParquetWriter(out, features)
              : writer(out, format, features),
          features);
    }
  }

  private static String layerName(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }

  static long write(OutputStream out, Format format, Supplier<Stream<Feature>> features) {
    requireWritable(format);
    if (!format.isText()) {
      throw new IllegalArgumentException(format + " can be written only to a file");
    }
    try {
      return feed(writer(out, format, features), features);
    } catch (IOException | BadRow e) {
      throw new TerrellaException("cannot write the output: " + Failures.reason(e), e);
    }
  }

  static long writeRows(
      OutputStream out, Format format, List<String> names, Iterator<? extends List<?>> rows) {
    if (format != Format.CSV && format != Format.TSV) {
      throw new IllegalArgumentException("plain rows are written as CSV or TSV, not as " + format);
    }
    try {
      return RowWriter.write(out, format == Format.TSV ? '\t' : ',', names, rows);
    } catch (IOException | BadRow e) {
      throw new TerrellaException("cannot write the output: " + Failures.reason(e), e);
    }
  }

  private static void requireWritable(Format format) {
    if (!format.isWritable()) {
      throw new IllegalArgumentException(format + " can be read but not written");
    }
  }

  private static FeatureWriter writer(
      OutputStream out, Format format, Supplier<Stream<Feature>> features) {
    if (format == Format.GEOJSON || format == Format.NDJSON) {
      return new GeoJsonWriter(out, format == Format.NDJSON);
    }
    return new CsvWriter(out, Table.of(features), format == Format.TSV ? '\t' : ',');
  }

  private static long feed(FeatureWriter writer, Supplier<Stream<Feature>> features)
      throws IOException {
    long count = 0;
    try (Stream<Feature> stream = features.get()) {
      for (Iterator<Feature> each = stream.iterator(); each.hasNext(); count++) {
        Feature feature = each.next();
        try {
          writer.write(feature);
        } catch (BadRow e) {
          Object which = feature.hasId() ? feature.id() : Long.valueOf(count + 1);
          throw new BadRow("feature " + which + ": " + e.getMessage());
        }
      }
    }
    writer.finish();
    return count;
  }
}
