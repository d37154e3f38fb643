package dev.terrella.formats;

import static dev.terrella.formats.Fixtures.map;
import static dev.terrella.formats.Fixtures.wkt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChosenIdsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"geojson", "ndjson", "csv", "fgb", "gpkg"})
  void theOwnIdsOfAFileBecomeAPropertyWhenOthersAreChosen(String extension) {
    Path file = folder.resolve("t." + extension);
    Feature given = Feature.of(FeatureId.of(7), wkt("POINT (1 2)"), map("code", "x"));
    FeatureFiles.write(file, () -> Stream.of(given));
    Feature named = Read.file(file, ReadOptions.DEFAULT.withIdField("code")).features().get(0);
    Feature bare = Read.file(file, ReadOptions.DEFAULT.withoutIds()).features().get(0);
    assertEquals(FeatureId.of("x"), named.id());
    assertEquals(Set.of(7L, "x"), Set.copyOf(named.properties().values()));
    assertFalse(bare.hasId());
    assertEquals(named.properties(), bare.properties());
  }

  @Test
  void theFieldMayBeTheOneThatGivesIdsAnyway() {
    Read read = Read.text("t.csv", "id,x,y\n7,0,0", ReadOptions.DEFAULT.withIdField("id"));
    assertEquals(List.of(FeatureId.of(7)), read.ids());
  }

  @Test
  void idsAreWholeNumbersOrTextFromTheNamedField() {
    StringBuilder text = new StringBuilder();
    for (String property :
        List.of("'code':5", "'CODE':6.0", "'code':'007'", "'code':1.5", "'code':''", "'kode':1")) {
      text.append("{'type':'Feature','geometry':null,'properties':{" + property + "}}\n");
    }
    Read read =
        Read.text(
            "f.ndjson",
            text.toString().replace('\'', '"'),
            ReadOptions.DEFAULT.withIdField("code"));
    assertEquals(List.of(FeatureId.of(5), FeatureId.of(6), FeatureId.of("007")), read.ids());
    assertEquals(
        List.of(
            "the id field 'code' holds 1.5, which is not a 64-bit integer",
            "the id field 'code' is empty",
            "there is no id field 'code'; its properties are 'kode'"),
        read.badRows().stream().map(bad -> bad.replaceFirst("^f.ndjson, [^:]+: ", "")).toList());
  }
}
