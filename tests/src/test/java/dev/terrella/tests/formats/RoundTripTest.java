package dev.terrella.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureSource;
import dev.terrella.formats.FeatureFiles;
import dev.terrella.formats.Format;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.io.WKBWriter;

/** Load, export and load again keeps every id, every bit of a coordinate and every property. */
class RoundTripTest {
  @Property(seed = "1", tries = 100)
  void geoJsonKeepsAllButDates(@ForAll long seed) throws IOException {
    assertKept(seed, "geojson");
  }

  @Property(seed = "2", tries = 100)
  void ndjsonKeepsAllButDates(@ForAll long seed) throws IOException {
    assertKept(seed, "ndjson.gz");
  }

  @Property(seed = "3", tries = 300)
  void csvKeepsEverything(@ForAll long seed) throws IOException {
    assertKept(seed, "csv");
  }

  @Property(seed = "4", tries = 100)
  void tsvKeepsEverything(@ForAll long seed) throws IOException {
    assertKept(seed, "tsv");
  }

  @Property(seed = "5", tries = 100)
  void flatGeobufKeepsAllButEmptyGeometries(@ForAll long seed) throws IOException {
    assertKept(seed, "fgb");
  }

  @Property(seed = "6", tries = 100)
  void geoPackageKeepsEverything(@ForAll long seed) throws IOException {
    assertKept(seed, "gpkg");
  }

  @Property(seed = "7", tries = 40)
  void geoParquetKeepsAllButTheOffsetsOfTimes(@ForAll long seed) throws IOException {
    assertKept(seed, "parquet");
  }

  private static void assertKept(long seed, String extension) throws IOException {
    List<Feature> features =
        new Tables(seed, Format.ofFileName("." + extension).orElseThrow()).features();
    Path folder = Files.createTempDirectory("round-trip");
    Path export = folder.resolve("export." + extension);
    Path file = folder.resolve("test.terrella");
    try (Database database = Database.open(file)) {
      database.load("first", FeatureSource.of(features));
      FeatureFiles.write(export, database.layer("first")::features);
      try (FeatureSource source = FeatureFiles.read(export)) {
        database.load("second", source);
      }
      try (Stream<Feature> stream = database.layer("second").features()) {
        List<Feature> again = stream.sorted(Comparator.comparing(Feature::id)).toList();
        assertEquals(features, again);
        assertEquals(bits(features), bits(again));
      }
    } finally {
      Files.deleteIfExists(export);
      Files.deleteIfExists(file);
      Files.delete(folder);
    }
  }

  /** JTS takes -0.0 and 0.0 for equal. */
  private static List<String> bits(List<Feature> features) {
    return features.stream()
        .map(Feature::geometry)
        .filter(Objects::nonNull)
        .map(geometry -> WKBWriter.toHex(new WKBWriter().write(geometry)))
        .toList();
  }
}
