package dev.terrella.formats;

import static dev.terrella.formats.Fixtures.assertOne;
import static dev.terrella.formats.Fixtures.assertRefused;
import static dev.terrella.formats.Fixtures.map;
import static dev.terrella.formats.Fixtures.zip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** KML, KMZ and GPX. */
class XmlTest {
  static final String KML =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>All</name>
      <Schema id="s"><SimpleField name="depth" type="double"/><SimpleField name="zip" type="string"/></Schema>
      <Folder><name>Water</name><Folder><name>Wells</name>
        <Placemark id="p1"><name> A &amp; B </name><description><![CDATA[<b>deep</b>]]></description>
          <LookAt><longitude>50</longitude><latitude>60</latitude></LookAt>
          <TimeStamp><when>2024-01-31</when></TimeStamp>
          <ExtendedData><Data name="name"><displayName>N</displayName><value>again</value></Data>
            <SchemaData schemaUrl="#s"><SimpleData name="depth">7</SimpleData><SimpleData name="zip">01067</SimpleData></SchemaData>
          </ExtendedData>
          <Point><coordinates> 8.5, 47.25, 0 </coordinates></Point></Placemark>
      </Folder></Folder>
      <Placemark><MultiGeometry><Polygon>
        <innerBoundaryIs><LinearRing><coordinates>1,1 1.2,1 1,1.2 1,1</coordinates></LinearRing></innerBoundaryIs>
        <outerBoundaryIs><LinearRing><coordinates>0.5,0.5,0
          2,0.5,0 0.5,2,0</coordinates></LinearRing></outerBoundaryIs></Polygon></MultiGeometry></Placemark>
      <Placemark><gx:Track><when>2024</when><gx:coord>1 2 0</gx:coord><gx:coord>1 3 0</gx:coord></gx:Track></Placemark>
      <Placemark><name>Nowhere</name></Placemark>
      </Document></kml>
      """;

  static final String GPX =
      """
      <gpx version="1.1"><metadata><name>Trip</name><time>2020-01-01T00:00:00Z</time></metadata>
      <wpt lat="47.5" lon="8.25"><ele>400</ele><time>2024-01-31T10:00:00Z</time><name>007</name>
        <link href="p.html"><text>P</text></link><extensions><g:Ext><g:hr>90</g:hr></g:Ext></extensions></wpt>
      <rte><name>R</name><rtept lat="1" lon="2"/><rtept lat="1.5" lon="2"/></rte>
      <trk><trkseg><trkpt lat="1" lon="2"><ele>5</ele></trkpt><trkpt lat="3" lon="2"/></trkseg>
        <trkseg/><trkseg><trkpt lat="4" lon="2"/><trkpt lat="5" lon="2"/></trkseg><name>T</name></trk>
      </gpx>
      """;

  @TempDir Path folder;

  private static String placemark(String inside) {
    return "<kml><Placemark>" + inside + "</Placemark>\n<Placemark/></kml>";
  }

  @Test
  void placemarksKeepTheirShapesDataAndFolders() {
    Read read = Read.text("input", KML);
    assertEquals(
        List.of(
            "POINT (8.5 47.25)",
            "MULTIPOLYGON (((0.5 0.5, 2 0.5, 0.5 2, 0.5 0.5), (1 1, 1.2 1, 1 1.2, 1 1)))",
            "LINESTRING (1 2, 1 3)",
            "null"),
        read.shapes());
    assertEquals(
        map(
            "name",
            "A & B",
            "description",
            "<b>deep</b>",
            "timestamp",
            LocalDate.of(2024, 1, 31),
            "name_2",
            "again",
            "depth",
            7.0,
            "zip",
            "01067",
            "id",
            "p1",
            "folder",
            "Water/Wells"),
        read.features().get(0).properties());
    assertEquals(map(), read.features().get(1).properties());
    assertEquals(List.of(), read.notices());
  }

  @Test
  void aKmzGivesItsDocumentAndAFolderCanBePicked() throws IOException {
    byte[] kmz = zip("doc.kml", KML, "files/other.kml", "<kml/>", "files/a.png", "");
    assertEquals(4, Read.bytes("t.zip", zip("inner.kmz", kmz)).features().size());
    assertEquals(
        List.of("A & B"),
        Read.bytes("t.kmz", kmz, ReadOptions.DEFAULT.withSourceLayer("water")).column("name"));
    assertRefused(
        () -> Read.bytes("t.kmz", kmz, ReadOptions.DEFAULT.withSourceLayer("x")),
        "'Water', 'Wells'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"8 47", "8,5,47,3", "8,47x", "8;47", "8,47 9", "1,2 3,4"})
  void coordinatesThatAreNoPositionMakeOneBadRow(String text) {
    Read read =
        Read.text("t.kml", placemark("<Point><coordinates>" + text + "</coordinates></Point>"));
    assertOne(read.badRows(), "line 1");
    assertEquals(List.of("null"), read.shapes());
  }

  @Test
  void theEncodingIsThatWhichIsMarkedGivenOrDeclared() {
    String text = placemark("<name>Köln</name>");
    byte[] declared = ("\n<?xml version='1.0' encoding='ISO-8859-1'?>" + text).getBytes(ISO_8859_1);
    assertEquals("Köln", Read.bytes("t.kml", declared).column("name").get(0));
    assertEquals(
        "Köln", Read.bytes("t", ("\ufeff" + text).getBytes(UTF_16LE)).column("name").get(0));
    assertRefused(() -> Read.bytes("t.kml", text.getBytes(ISO_8859_1)), "--encoding");
  }

  @Test
  void noEntityIsResolvedAndNothingIsFetched() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "secret");
    Path dtd = Files.writeString(folder.resolve("a.dtd"), "<!ENTITY e 'secret'>");
    for (String type :
        List.of(
            "[<!ENTITY e SYSTEM '" + secret.toUri() + "'>]",
            "[<!ENTITY e 'secret'>]",
            "SYSTEM '" + dtd.toUri() + "'")) {
      assertRefused(
          () -> Read.text("t.kml", "<!DOCTYPE kml " + type + ">" + placemark("<name>&e;</name>")),
          "entity");
    }
    Path linked = Files.writeString(folder.resolve("linked.kml"), KML);
    String link = "<NetworkLink><Link><href>" + linked.toUri() + "</href></Link></NetworkLink>";
    Read read = Read.text("t.kml", "<kml>" + link + "<Placemark/></kml>");
    assertEquals(1, read.features().size());
    assertOne(read.notices(), "not followed");
    assertRefused(
        () -> Read.text("t.kml", "<kml>" + link + "</kml>"), "only links", "--source-layer");
  }

  @Test
  void aDocumentThatIsCutShortOrNestedTooDeeplyIsRefused() {
    assertRefused(
        () -> Read.text("t.kml", KML.substring(0, KML.length() - 9)), "malformed at line");
    assertRefused(
        () -> Read.text("t.kml", placemark("<MultiGeometry>".repeat(100_000))), "limit of 64");
  }

  @Test
  void waypointsRoutesAndTracksAreOneLayer() {
    Read read = Read.text("input", GPX);
    assertEquals(
        List.of(
            "POINT (8.25 47.5)",
            "LINESTRING (2 1, 2 1.5)",
            "MULTILINESTRING ((2 1, 2 3), (2 4, 2 5))"),
        read.shapes());
    assertEquals(
        map(
            "ele",
            400.0,
            "time",
            OffsetDateTime.parse("2024-01-31T10:00:00Z"),
            "name",
            "007",
            "link",
            "p.html",
            "hr",
            "90",
            "kind",
            "waypoint"),
        read.features().get(0).properties());
    assertEquals(List.of("007", "R", "T"), read.column("name"));
    assertOne(read.notices(), "track_points");
  }

  @Test
  void thePointsOfTracksAreALayerOfTheirOwn() {
    Read read =
        Read.text(
            "t.gpx",
            GPX.replace("lat=\"3\"", ""),
            ReadOptions.DEFAULT.withSourceLayer("track_points"));
    assertEquals(map("ele", 5.0, "track", 1L, "segment", 1L), read.features().get(0).properties());
    assertEquals(List.of(1L, 3L, 3L), read.column("segment"));
    assertOne(read.badRows(), "line 5", "no 'lat'");
  }
}
