package dev.terrella.formats;

import static dev.terrella.formats.Fixtures.assertOne;
import static dev.terrella.formats.Fixtures.bytes;
import static dev.terrella.formats.Fixtures.littleEndian;
import static dev.terrella.formats.Fixtures.wkt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.WKBWriter;

class WellKnownTest {
  static Stream<String> geometries() {
    return Stream.of(
        "POINT (1.5 -2)",
        "POINT EMPTY",
        "LINESTRING (0 0, 1 1)",
        "POLYGON EMPTY",
        "POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 6 1, 6 2, 5 1))",
        "MULTIPOINT ((1 2), (3 4))",
        "MULTILINESTRING ((0 0, 1 1), (2 2, 3 3))",
        "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), ((5 5, 6 5, 6 6, 5 5)))",
        "GEOMETRYCOLLECTION (POINT (1 2), GEOMETRYCOLLECTION (LINESTRING (0 0, 1 1)))");
  }

  private static Read wkb(byte[] bytes) {
    return Read.text("t.csv", "wkb\n" + HexFormat.of().formatHex(bytes));
  }

  @ParameterizedTest
  @MethodSource("geometries")
  void textAndBinaryReadAsJtsWritesThem(String text) {
    assertEquals(List.of(text), Read.text("t.wkt", text.toLowerCase(Locale.ROOT)).shapes());
    assertEquals(List.of(text), wkb(new WKBWriter(2).write(wkt(text))).shapes());
    assertEquals(
        List.of(text),
        wkb(new WKBWriter(3, ByteOrderValues.LITTLE_ENDIAN, true).write(wkt(text))).shapes());
  }

  @Test
  void aTextFileHoldsGeometriesThatMaySpanLines() {
    Read read =
        Read.text("input", "POINT Z (1 2 3)\nLINESTRING (0 0,\n 1 1)\nPOINT (1)\nPOINT (3 4) x\n");
    assertEquals(List.of("POINT (1 2)", "LINESTRING (0 0, 1 1)"), read.shapes());
    assertEquals(2, read.badRows().size());
    assertTrue(read.badRows().get(0).startsWith("input, line 4: at character 9"));
  }

  @Test
  void isoHeightsAndMeasuresAreDropped() {
    ByteBuffer point =
        littleEndian(new byte[37]).put((byte) 1).putInt(3001).putDouble(1).putDouble(2);
    Read read = wkb(bytes(point));
    assertEquals(List.of("POINT (1 2)"), read.shapes());
    assertOne(read.notices(), "Z and M");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CIRCULARSTRING (0 0, 1 1, 2 0)                                       | LineString      | 3.1416 | 0
          CircularString Z (0 0 5, 2 0 5, 0 0 5)                               | LineString      | 6.2832 | 0
          COMPOUNDCURVE (CIRCULARSTRING (0 0, 1 1, 2 0), (2 0, 3 0))           | LineString      | 4.1416 | 0
          MULTICURVE ((5 5, 5 6), CIRCULARSTRING (0 0, 1 -1, 2 0))             | MultiLineString | 4.1416 | 0
          CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (0 0, 1 1, 2 0), (2 0, 0 0))) | Polygon    | 5.1416 | 1.5708
          MULTISURFACE (CURVEPOLYGON (CIRCULARSTRING (0 0, 2 0, 0 0)), ((5 5, 8 5, 5 9, 5 5))) | MultiPolygon | 18.2832 | 9.1416
          TIN (((5 5, 8 5, 5 9, 5 5)))                                         | MultiPolygon    | 12     | 6
          """)
  void curvesAndSurfacesInWktBecomeLinesAndPolygons(
      String text, String type, double length, double area) {
    Geometry shape = Read.text("t.csv", "wkt\n\"" + text + "\"").features().get(0).geometry();
    assertEquals(type, shape.getGeometryType());
    assertEquals(length, shape.getLength(), 1e-3);
    assertEquals(area, shape.getArea(), 1e-3);
  }

  @Test
  void aCurvedPolygonFollowsItsArc() {
    ByteBuffer out =
        littleEndian(new byte[66])
            .put((byte) 1)
            .putInt(10)
            .putInt(1)
            .put((byte) 1)
            .putInt(8)
            .putInt(3);
    Stream.of(11.0, 20.0, 10.0, 19.0, 9.0, 20.0).forEach(out::putDouble);
    Read read = wkb(bytes(out));
    Geometry half = read.features().get(0).geometry();
    assertEquals(Math.PI / 2, half.getArea(), 1e-3);
    assertEquals(19, half.getEnvelopeInternal().getMinY(), 1e-3);
    assertOne(read.notices(), "arcs");
  }
}
