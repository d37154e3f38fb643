package dev.terrella.formats;

import static dev.terrella.formats.Fixtures.assertRefused;
import static dev.terrella.formats.Fixtures.wkt;
import static dev.terrella.formats.Fixtures.zip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.InvalidFeatureException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeatureFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"geojson", "ndjson.gz", "csv", "tsv.gz", "fgb", "gpkg"})
  void aFormatIsToldByItsContentAndCanBeAWindow(String extension) throws IOException {
    Path file = folder.resolve("t." + extension);
    List<Feature> features =
        List.of(
            Feature.of(1, wkt("POINT (1 2)")),
            Feature.of(2, null),
            Feature.of(3, wkt("POINT (3 4)")));
    assertEquals(3, FeatureFiles.write(file, features::stream));
    // FlatGeobuf puts the features with no geometry first, for GDAL's sake.
    List<Integer> order = extension.equals("fgb") ? List.of(1, 0, 2) : List.of(0, 1, 2);
    assertEquals(
        order.stream().map(features::get).toList(),
        Read.bytes("input", Files.readAllBytes(file)).features());
    assertEquals(
        wkt("GEOMETRYCOLLECTION (POINT (1 2), POINT (3 4))"), Windows.read(file).geometry());
  }

  @ParameterizedTest
  @ValueSource(strings = {"geojson", "ndjson", "csv", "fgb", "gpkg"})
  void aFailedWriteLeavesTheOldFileAndNothingElse(String extension) throws IOException {
    Path file = Files.writeString(folder.resolve("t." + extension), "old");
    int[] passes = {0};
    int failing = extension.endsWith("json") ? 1 : 2;
    Supplier<Stream<Feature>> features =
        () -> {
          boolean fails = ++passes[0] == failing;
          return Stream.of(1, 0).map(id -> Feature.of(fails ? 1 / id : id, null));
        };
    assertThrows(ArithmeticException.class, () -> FeatureFiles.write(file, features));
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void oneOfSeveralFilesInAnArchiveOrAFolderMustBePicked() throws IOException {
    byte[] zip = zip("d/a.wkt", "POINT (1 1)", "d/b.wkt", "POINT (2 2)");
    assertRefused(() -> Read.bytes("t.zip", zip), "--source-layer", "'d/a.wkt', 'd/b.wkt'");
    assertEquals(
        List.of("POINT (2 2)"),
        Read.bytes("t.zip", zip, ReadOptions.DEFAULT.withSourceLayer("b")).shapes());
    Files.writeString(folder.resolve("c.wkt"), "POINT (3 3)");
    assertEquals(List.of("POINT (3 3)"), Read.file(folder).shapes());
  }

  @Test
  void aDamagedMemberOfAnArchiveIsRefused() throws IOException {
    byte[] zip = zip("a.wkt", "POINT (1 1)");
    zip[new String(zip, ISO_8859_1).indexOf("1 1)")] = '2';
    assertRefused(() -> Read.bytes("t.zip", zip), "checksum");
  }

  @Test
  void whatIsNotReadIsRefusedForWhatItIs() {
    assertRefused(() -> Read.bytes("t.ods", zip("content.xml", "")), "save the sheet as CSV");
    assertRefused(() -> Read.text("t.gml", "<?xml version='1.0'?>"), "XML");
    assertRefused(() -> Read.text("t.dbf", "\3"), "give the .shp");
    assertRefused(() -> Read.file(folder.resolve("none.shp")), "none.shp", "no such file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"geojson", "ndjson", "csv", "fgb", "gpkg"})
  void whatIsNestedAsDeeplyAsCanBeStoredComesBackFromAnExport(String extension) {
    Object nested = 1L;
    for (int level = 0; level < 64; level++) {
      nested = List.of(nested);
    }
    Feature deepest = Feature.of(FeatureId.of(1), null, Map.of("p", nested));
    Feature deeper = Feature.of(FeatureId.of(2), null, Map.of("p", List.of(nested)));
    Path file = folder.resolve("t." + extension);
    try (Database db = Database.open(folder.resolve("db"))) {
      db.write(tx -> tx.put("a", deepest));
      assertThrows(InvalidFeatureException.class, () -> db.write(tx -> tx.put("a", deeper)));
      FeatureFiles.write(file, db.layer("a")::features);
    }
    assertEquals(List.of(deepest), Read.file(file).features());
  }
}
