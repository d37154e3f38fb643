package dev.terrella.formats;

import static dev.terrella.formats.Fixtures.assertOne;
import static dev.terrella.formats.Fixtures.assertRefused;
import static dev.terrella.formats.Fixtures.gzip;
import static dev.terrella.formats.Fixtures.map;
import static dev.terrella.formats.Fixtures.wkt;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GeoJsonTest {
  private static final String POINT = "{\"type\":\"Point\",\"coordinates\":[1,2]}";

  private static String feature(Object id) {
    return "{\"type\":\"Feature\",\"id\":"
        + id
        + ",\"properties\":null,\"geometry\":"
        + POINT
        + "}";
  }

  static Stream<String> forms() {
    String two = feature(1) + "," + feature(2);
    return Stream.of(
        "{\"type\":\"FeatureCollection\",\"features\":[" + two + "]}",
        "\ufeff{\r\n \"features\": [\r\n" + two + "],\"type\":\"FeatureCollection\"}",
        "[" + two + "]",
        feature(1) + "\n\n" + feature(2) + "\n",
        "\036" + feature(1).replace(",", ",\n") + "\n\036" + feature(2));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormIsReadWhateverTheFileIsCalled(String text) throws IOException {
    List<Feature> expected =
        List.of(Feature.of(1, wkt("POINT (1 2)")), Feature.of(2, wkt("POINT (1 2)")));
    for (String name : List.of("t.geojson", "t.ndjson", "input")) {
      assertEquals(expected, Read.text(name, text).features());
      assertEquals(expected, Read.bytes(name, gzip(text.getBytes(UTF_8))).features());
      assertEquals(expected, Read.bytes(name, text.getBytes(UTF_16LE)).features());
    }
  }

  @Test
  void propertiesKeepTheirTypesAndDigits() {
    String properties =
        "{\"t\":\"01\\u00e9\",\"i\":9007199254740993,\"d\":1.0,\"e\":0.12345678901234567890123,\"b\":true,\"n\":null,\"j\":{\"a\":[1]}}";
    assertEquals(
        map(
            "t",
            "01é",
            "i",
            9007199254740993L,
            "d",
            1.0,
            "e",
            new BigDecimal("0.12345678901234567890123"),
            "b",
            true,
            "n",
            null,
            "j",
            map("a", List.of(1L))),
        Read.text("t.json", feature(1).replace("null", properties)).features().get(0).properties());
  }

  @Test
  void anOpenRingIsClosedAndHeightsAreDroppedWithOneNotice() {
    Read read =
        Read.text("t.json", "{\"coordinates\":[[[0,0,9],[1,0,9],[1,1,9]]],\"type\":\"Polygon\"}");
    assertEquals(List.of("POLYGON ((0 0, 1 0, 1 1, 0 0))"), read.shapes());
    assertOne(read.notices(), "t.json", "Z and M");
  }

  @Test
  void aLargeFileKeepsItsOrderAndGoesOnPastBadRows() {
    List<String> rows =
        new ArrayList<>(IntStream.rangeClosed(1, 20_000).mapToObj(GeoJsonTest::feature).toList());
    rows.set(14_999, feature("[]"));
    List<FeatureId> ids =
        LongStream.rangeClosed(1, 20_000)
            .filter(id -> id != 15_000)
            .mapToObj(FeatureId::of)
            .toList();
    for (String text : List.of(String.join("\n", rows), "[" + String.join(",\n", rows) + "]")) {
      Read read = Read.text("t.json", text);
      assertEquals(ids, read.ids());
      assertOne(read.badRows(), "t.json, line 15000", "'id'");
    }
  }

  @Test
  void brokenJsonIsPlacedByLineAndColumn() {
    assertRefused(
        () -> Read.text("t.json", "{\n\"type\" \"Point\"}"), "line 2, column 8", "expected ':'");
    assertRefused(() -> Read.text("t.json", "[" + feature(1)), "cut short");
    assertRefused(() -> Read.text("t.json", " "), "empty");
  }

  @Property(seed = "1", tries = 3000)
  void aCoordinateIsTheNearestDoubleToItsDigits(
      @ForAll long digits, @ForAll @IntRange(max = 22) int decimals) {
    String text = BigDecimal.valueOf(digits, decimals).toPlainString();
    assertEquals(
        Double.parseDouble(text),
        Read.text("t.json", POINT.replace("[1", "[" + text)).firstPosition().x);
  }
}
