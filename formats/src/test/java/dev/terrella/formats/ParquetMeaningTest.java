package dev.terrella.formats;

import static dev.terrella.formats.Fixtures.assertOne;
import static dev.terrella.formats.Fixtures.assertRefused;
import static dev.terrella.formats.Fixtures.map;
import static dev.terrella.formats.Fixtures.wkt;
import static dev.terrella.formats.Fixtures.zip;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.ShapeRules;
import dev.terrella.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.io.api.Binary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.WKBWriter;

/**
 * What a Parquet file's metadata, layout and path say of its rows. Apache's library writes them.
 */
class ParquetMeaningTest {
  private static final String LEFTWARD = "POLYGON ((0 0, 40 0, 40 50, 0 50, 0 0))";
  private static final String RIGHTWARD = "POLYGON ((0 0, 0 50, 40 50, 40 0, 0 0))";
  private static final String XY = "{ required double x; required double y; }";

  @TempDir Path folder;

  private Path wkb(String type, String declared, String shape) throws IOException {
    Binary bytes = Binary.fromConstantByteArray(new WKBWriter().write(wkt(shape)));
    return ParquetBuilder.write(
        folder.resolve("t.parquet"),
        "optional binary geometry " + type + ";",
        declared == null ? "" : geo("WKB", declared),
        List.of(row -> row.append("geometry", bytes)));
  }

  private static String geo(String encoding, String more) {
    return "{'primary_column':'geometry','columns':{'geometry':{'encoding':'%s'%s}}}"
        .formatted(encoding, more.isEmpty() ? "" : "," + more)
        .replace('\'', '"');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``          | ``                                                    | straight edges           | 0
          ``          | 'edges':'planar'                                      | straight edges           | 0
          ``          | 'edges':'spherical'                                   | geodesic edges           | 0
          ``          | 'edges':'karney','orientation':'counterclockwise'     | geodesic edges, oriented | 0
          ``          | 'orientation':'counterclockwise'                      | straight edges, oriented | 0
          (GEOMETRY)  |                                                       | straight edges           | 0
          (GEOGRAPHY) |                                                       | geodesic edges           | 0
          (GEOGRAPHY) | ``                                                    | geodesic edges           | 0
          ``          |                                                       | geodesic edges           | 1
          ``          | 'crs':{'id':{'authority':'EPSG','code':3413}}         | geodesic edges           | 0
          """)
  void theDeclaredRulesHoldUnlessTheUserGivesOthers(
      String type, String declared, String rules, int notices) throws IOException {
    Path file = wkb(type, declared, LEFTWARD);
    Read read = Read.file(file);
    assertEquals(rules, read.features().get(0).rules().toString());
    assertEquals(notices, read.notices().size(), read.notices()::toString);
    for (boolean given : new boolean[] {false, true}) {
      ReadOptions options = ReadOptions.DEFAULT.withStraightEdges(given).withOriented(!given);
      assertEquals(
          ShapeRules.DEFAULT.withStraightEdges(given).withOriented(!given),
          Read.file(file, options).features().get(0).rules());
    }
  }

  @Test
  void aClockwiseShellIsTheRestOfTheGlobeOnlyOnTheSphere() throws IOException {
    String oriented = "'orientation':'counterclockwise'";
    Window inside = Window.point(20, 20);
    Path sphere = wkb("", oriented + ",'edges':'spherical'", RIGHTWARD);
    assertEquals("FF0FFF212", inside.relate(Windows.read(sphere)));
    Path plane = wkb("", oriented, RIGHTWARD);
    assertEquals("0FFFFF212", inside.relate(Windows.read(plane)));
    assertOne(Read.file(plane).notices(), "clockwise");
  }

  @Test
  void anUnknownKindOfEdgeNeedsTheFlag() throws IOException {
    Path file = wkb("", "'edges':'rhumb'", LEFTWARD);
    assertRefused(() -> Read.file(file), "'rhumb'", "--edges");
    assertEquals(
        List.of(LEFTWARD), Read.file(file, ReadOptions.DEFAULT.withStraightEdges(true)).shapes());
  }

  /** Writes a geometry in GeoArrow's lists, and then a row that has none. */
  static Path arrow(Path file, String shape, int levels, boolean interleaved) throws IOException {
    String layout = interleaved ? "(LIST) { repeated group list { required double xy; } }" : XY;
    for (int level = 0; level < levels; level++) {
      layout = "(LIST) { repeated group list { optional group element " + layout + " } }";
    }
    Geometry geometry = wkt(shape);
    return ParquetBuilder.write(
        file,
        "optional group geometry " + layout + " required int32 n;",
        geo(geometry.getGeometryType().toLowerCase(Locale.ROOT), ""),
        List.of(
            row -> fill(row.append("n", 1).addGroup(0), geometry, interleaved),
            row -> row.append("n", 2)));
  }

  private static void fill(Group group, Geometry geometry, boolean interleaved) {
    if (geometry instanceof Point point && interleaved) {
      group.addGroup(0).add(0, point.getX());
      group.addGroup(0).add(0, point.getY());
    } else if (geometry instanceof Point point) {
      group.append("x", point.getX()).append("y", point.getY());
    } else if (geometry instanceof LineString line) {
      for (int i = 0; i < line.getNumPoints(); i++) {
        fill(group.addGroup(0).addGroup(0), line.getPointN(i), interleaved);
      }
    } else {
      Geometry parts = geometry instanceof Polygon ? geometry.getBoundary() : geometry;
      for (int i = 0; i < parts.getNumGeometries(); i++) {
        fill(group.addGroup(0).addGroup(0), parts.getGeometryN(i), interleaved);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | POINT (1 2)
          1 | LINESTRING (1 2, 3 4, 5 6)
          1 | LINESTRING EMPTY
          1 | MULTIPOINT ((1 2), (3 4))
          2 | POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 1 2, 2 1, 1 1))
          2 | MULTILINESTRING ((1 2, 3 4), EMPTY, (5 6, 7 8))
          3 | MULTIPOLYGON (((0 0, 9 0, 0 9, 0 0), (1 1, 1 2, 2 1, 1 1)), ((9 9, 8 9, 9 8, 9 9)))
          """)
  void eachGeoArrowEncodingIsRead(int levels, String shape) throws IOException {
    for (boolean interleaved : new boolean[] {false, true}) {
      Read read = Read.file(arrow(folder.resolve("t.parquet"), shape, levels, interleaved));
      assertEquals(List.of(shape, "null"), read.shapes());
      assertEquals(List.of(1L, 2L), read.column("n"));
    }
  }

  private Path point(String path, String more) throws IOException {
    return ParquetBuilder.write(
        folder.resolve(path),
        "optional double decimalLatitude; optional float decimalLongitude; " + more,
        "",
        List.of(row -> row.append("decimalLatitude", 1.5).append("decimalLongitude", 0.1f)));
  }

  @Test
  void columnsOfCoordinatesOrOfWktPlaceTheRowsAsInCsv() throws IOException {
    Path file =
        ParquetBuilder.write(
            folder.resolve("t.parquet"),
            "optional double lat; optional double lon_west; optional binary a (STRING);",
            "",
            List.of(
                row -> row.append("lat", 1.0).append("lon_west", 2.0).append("a", "POINT (5 6)"),
                row -> row.append("lat", Double.NaN)));
    assertEquals(List.of("POINT (-2 1)", "null"), Read.file(file).shapes());
    assertEquals(map("a", "POINT (5 6)"), Read.file(file).features().get(0).properties());
    assertEquals(
        List.of("POINT (5 6)", "null"),
        Read.file(file, ReadOptions.DEFAULT.withGeometryColumn("a")).shapes());
  }

  @Test
  void partitionsGiveTheirRowsValuesOfOneTypeForEachKey() throws IOException {
    point("set/zip=01067/year=2023/name=a%2Fb%20%C3%A9+/000001_0", "");
    point(
        "set/zip=10115/year=__HIVE_DEFAULT_PARTITION__/name=100%/000000_0",
        "optional int32 added;");
    point("set/_temporary/part-9.parquet", "");
    Files.writeString(folder.resolve("set/_SUCCESS"), "");

    Read read = Read.file(folder.resolve("set"));
    assertEquals(List.of("POINT (0.1 1.5)", "POINT (0.1 1.5)"), read.shapes());
    assertEquals(List.of("01067", "10115"), read.column("zip"));
    assertEquals(Arrays.asList(2023L, null), read.column("year"));
    assertEquals(List.of("a/b é+", "100%"), read.column("name"));
    assertEquals(List.of("10115"), Read.file(folder.resolve("set/zip=10115")).column("zip"));
    ReadOptions one = ReadOptions.DEFAULT.withSourceLayer("zip=10115");
    assertEquals(List.of("10115"), Read.file(folder.resolve("set"), one).column("zip"));
  }

  @Test
  void partsInAnArchiveAreOneLayerAndAnErrorNamesItsPart() throws IOException {
    byte[] part = Files.readAllBytes(point("a.parquet", ""));
    assertEquals(
        List.of(1L, 2L),
        Read.bytes("t.zip", zip("k=1/a.parquet", part, "k=2/a.parquet", part)).column("k"));
    assertRefused(
        () -> Read.bytes("t.zip", zip("a.parquet", part, "b.parquet", "PAR1")),
        "t.zip/b.parquet: ",
        "cut short");
  }

  @Test
  void differentLayersAndTablesWithALogAreNotTakenForParts() throws IOException {
    point("roads.parquet", "optional int32 lanes;");
    point("wells.parquet", "");
    assertRefused(() -> Read.file(folder), "different layers", "--source-layer");
    assertEquals(
        1, Read.file(folder, ReadOptions.DEFAULT.withSourceLayer("wells")).features().size());
    Files.writeString(Files.createDirectory(folder.resolve("_delta_log")).resolve("0.json"), "{}");
    assertRefused(() -> Read.file(folder), "Delta");
  }
}
