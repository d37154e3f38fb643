package dev.terrella.formats;

import static dev.terrella.formats.Fixtures.assertOne;
import static dev.terrella.formats.Fixtures.assertRefused;
import static dev.terrella.formats.Fixtures.gzip;
import static dev.terrella.formats.Fixtures.map;
import static dev.terrella.formats.Fixtures.wkt;
import static dev.terrella.formats.Fixtures.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ids, files without a header, and the files that go with a table. */
class CsvLayoutTest {
  private static final String UTM_31N =
      """
      PROJCS["WGS_1984_UTM_Zone_31N",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",\
      SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],\
      UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],\
      PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],\
      PARAMETER["Central_Meridian",3.0],PARAMETER["Scale_Factor",0.9996],\
      PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]""";

  private static final ReadOptions NO_HEADER = ReadOptions.DEFAULT.withoutHeader();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.10",
        "1.0",
        "007",
        "-0",
        "+5",
        "1e5",
        "1E+5",
        "1.5e3",
        "1'234",
        "true",
        "31.01.2024",
        "2024/01/31",
        "9223372036854775808",
        "[1]"
      })
  void anIdThatIsNoPlainIntegerStaysAsItIsWritten(String id) {
    String rows = ",x,y\n" + id + ",1.5,2\n1,1,2";
    List<FeatureId> ids = List.of(FeatureId.of(id), FeatureId.of("1"));
    assertEquals(ids, Read.text("t.csv", "ID" + rows).ids());
    assertEquals(
        ids, Read.text("t.csv", "key" + rows, ReadOptions.DEFAULT.withIdField("KEY")).ids());
  }

  @Test
  void integerIdsKeepEveryDigit() {
    assertEquals(
        List.of(FeatureId.of(Long.MAX_VALUE), FeatureId.of(Long.MIN_VALUE), FeatureId.of(0)),
        Read.text("t.csv", "id,x,y\n9223372036854775807,1,2\n-9223372036854775808,1,2\n0,1,2")
            .ids());
    assertEquals(
        List.of(FeatureId.of(1), FeatureId.of(20)),
        Read.text("t.csv", "id,x,y\n1.0,1,2\n20.0,1,2").ids());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A,48.5,16.5\nB,47.5,15.5",
        "\nA;48,5;16,5\nB;47,5;15,5\n",
        "sep=;\nA;48,5;16,5\nB;47,5;15,5",
        "A\t48.5\t16.5\n\"B\t47.5\t15.5"
      })
  void withNoHeaderColumnsAreNumbered(String text) {
    Read read =
        Read.text("t.csv", text, NO_HEADER.withLatitudeColumn("2").withLongitudeColumn("3"));
    assertEquals(List.of("POINT (16.5 48.5)", "POINT (15.5 47.5)"), read.shapes());
    assertEquals(map("1", "A"), read.features().get(0).properties());
  }

  @Test
  void aFirstRowOfDataIsNotTakenForAHeader() {
    assertRefused(() -> Read.text("t.csv", "A,48.5,16.5\nB,47.5,15.5"), "--no-header");
    String shapes = "A,POINT (1 2)\nB,POINT (3 4)";
    assertRefused(() -> Read.text("t.csv", shapes), "--no-header");
    assertEquals(List.of("A", "B"), Read.text("t.csv", shapes, NO_HEADER).column("1"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y\n500000,0",
        "Easting;Northing\n500.000,0;0,0",
        "lon,lat,x,y\n9,9,500000,0",
        "id,WKT\n1,POINT (500000 0)",
        "n;geom\na;SRID=4326;POINT (3 0)",
        "n;geom\na;{\"type\":\"Point\",\"coordinates\":[500000,0]}"
      })
  void aPrjBesideATableGivesItsSystem(String text) throws IOException {
    byte[] table =
        text.replace("SRID=4326;POINT (3 0)", "\"SRID=4326;POINT (3 0)\"").getBytes(UTF_8);
    Files.writeString(folder.resolve("t.PRJ"), UTM_31N);
    for (Read read :
        List.of(
            Read.file(Files.write(folder.resolve("t.csv"), table)),
            Read.file(Files.write(folder.resolve("t.csv.gz"), gzip(table))),
            Read.bytes("t.zip", zip("a/t.csv", table, "a/t.prj", UTM_31N)))) {
      assertEquals(0, read.firstPosition().distance(wkt("POINT (3 0)").getCoordinate()), 1e-9);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lon,lat\n3,50", "id,WKT\n1,POINT (3 50)"})
  void degreesBesideThePrjOfAProjectionNeedTheFlag(String text) throws IOException {
    byte[] zip = zip("t.csv", text, "t.prj", UTM_31N);
    assertRefused(() -> Read.bytes("t.zip", zip), ".prj", "--crs");
    assertEquals(
        List.of("POINT (3 50)"),
        Read.bytes("t.zip", zip, ReadOptions.DEFAULT.withCrs("EPSG:4326")).shapes());
  }

  @Test
  void aCsvtNamesTheCoordinatesAndKeepsTextAsText() throws IOException {
    String table = "a,b,v,n\n1,2,1.10,3";
    Read read =
        Read.bytes("t.zip", zip("t.csv", table, "t.csvt", "CoordY,CoordX,\"String(5)\",Real"));
    assertEquals(List.of("POINT (2 1)"), read.shapes());
    assertEquals(List.of("1.10"), read.column("v"));
    assertOne(Read.bytes("t.zip", zip("t.csv", "x,y\n1,2", "t.csvt", "String")).notices(), ".csvt");
  }

  @Test
  void aShortDecimalIsTheDoubleThatJavaReads() {
    Random random = new Random(1);
    List<String> cells =
        Stream.generate(
                () ->
                    BigDecimal.valueOf(
                        random.nextLong() >> random.nextInt(16, 64), random.nextInt(1, 14)))
            .map(BigDecimal::toPlainString)
            .limit(5000)
            .toList();
    Read read = Read.text("t.csv", "x,y,v\n1.5,2.5," + String.join("\n1.5,2.5,", cells));
    assertEquals(cells.stream().map(Double::valueOf).toList(), read.column("v"));
  }

  @Test
  void gdalsBooleansAreBooleans() throws IOException {
    byte[] zip = zip("t.csv", "x,y,v\n1,2,1\n1,2,0", "t.csvt", "Real,Real,Integer(Boolean)");
    assertEquals(List.of(true, false), Read.bytes("t.zip", zip).column("v"));
  }

  @Test
  void unitsAndTotalsAreLeftOutOfATableThatIsLaidOutLikeAnExport() {
    Read read = Read.text("t.csv", "id,len,WKT\n,km,\n1,2.5,POINT (1 2)\nTotal,2.5,\n");
    assertEquals(List.of(FeatureId.of(1)), read.features().stream().map(Feature::id).toList());
    assertEquals(List.of(2.5), read.column("len"));
    for (FeatureId first : List.of(FeatureId.of(1), FeatureId.of("a"))) {
      List<Feature> features =
          List.of(
              Feature.of(first, wkt("POINT (1 2)"), map()),
              Feature.of(FeatureId.of("Total"), null, map()));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      FeatureFiles.write(out, Format.CSV, features::stream);
      assertEquals(features, Read.bytes("t.csv", out.toByteArray()).features());
    }
  }

  @Test
  void textInAnArchiveIsATableIfNothingElseIs() throws IOException {
    String stops = "stop_lat,stop_lon\n2,1";
    List<String> expected = List.of("POINT (1 2)");
    assertEquals(expected, Read.bytes("t.zip", zip("README.txt", "Hi", "s.txt", stops)).shapes());
    assertEquals(expected, Read.bytes("t.zip", zip("notes.txt", "Hi", "s.csv", stops)).shapes());
    byte[] feed = zip("agency.txt", "name\nA", "stops.txt", stops);
    assertRefused(() -> Read.bytes("t.zip", feed), "--source-layer", "'stops.txt'");
    assertEquals(
        expected, Read.bytes("t.zip", feed, ReadOptions.DEFAULT.withSourceLayer("stops")).shapes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"WKT", "wkt", "_WKT", "_WKT_", "__WKT", "'WKT", "geometry"})
  void aPropertyNamedAsAGeometryIsNotTakenForOne(String name) {
    List<Feature> features =
        List.of(
            Feature.of(FeatureId.of(1), wkt("POINT (1 2)"), map(name, "POINT (5 5)", "n", "1")));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    FeatureFiles.write(out, Format.CSV, features::stream);
    assertEquals(features, Read.bytes("t.csv", out.toByteArray()).features());
    // GDAL takes every column that is called WKT or starts with _WKT.
    List<String[]> lines =
        out.toString(UTF_8).replace("\"", "").lines().map(l -> l.split(",")).toList();
    int first = 0;
    while (!lines.get(0)[first].matches("(?i)WKT|_WKT.*")) {
      first++;
    }
    assertEquals("POINT (1 2)", lines.get(1)[first], out.toString(UTF_8));
    assertEquals(lines.get(0).length - 1, first);
  }

  @Test
  void anExportOfTheFirstReleaseKeepsItsPropertyNamedWkt() {
    Read read = Read.text("t.csv", "id,WKT,_WKT\n1,POINT (5 5),\"POINT (1 2)\"\n");
    assertEquals(List.of("POINT (1 2)"), read.shapes());
    assertEquals(List.of("POINT (5 5)"), read.column("WKT"));
  }
}
