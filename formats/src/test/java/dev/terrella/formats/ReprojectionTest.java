package dev.terrella.formats;

import static dev.terrella.formats.Fixtures.assertOne;
import static dev.terrella.formats.Fixtures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

class ReprojectionTest {
  static final String ESRI_UTM =
      "PROJCS[\"WGS_1984_UTM_Zone_33N\",GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],"
          + "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Transverse_Mercator\"],"
          + "PARAMETER[\"False_Easting\",500000.0],PARAMETER[\"False_Northing\",0.0],PARAMETER[\"Central_Meridian\",15.0],"
          + "PARAMETER[\"Scale_Factor\",0.9996],PARAMETER[\"Latitude_Of_Origin\",0.0],UNIT[\"Meter\",1.0]]";

  private static Read point(String crs, String position) {
    return Read.text("t.wkt", "POINT (" + position + ")", ReadOptions.DEFAULT.withCrs(crs));
  }

  /** Each row has a system, a position in it, and the longitude and latitude that PROJ 9 gives. */
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(
      resources = "systems.tsv",
      delimiter = '\t',
      quoteCharacter = '`',
      maxCharsPerColumn = 10_000)
  void aSystemInAnyNotationLandsWithinAMetreOrTwoOfProj(
      String name, String position, double lon, double lat, String crs) {
    Read read = point(crs, position);
    assertEquals(lon, read.firstPosition().x, 3e-5);
    assertEquals(lat, read.firstPosition().y, 2e-5);
    assertTrue(read.notices().stream().allMatch(notice -> notice.contains("Helmert")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "32633",
        "epsg:32633",
        "urn:ogc:def:crs:EPSG::32633",
        "http://www.opengis.net/def/crs/EPSG/0/32633",
        "+proj=utm +zone=33 +datum=WGS84",
        ESRI_UTM
      })
  void aSystemHasManySpellings(String crs) {
    assertEquals(15, point(crs, "500000 100").firstPosition().x, 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"EPSG:4326", "OGC:CRS84", "EPSG:4258", "EPSG:4269", "EPSG:4979"})
  void degreesOnAModernDatumAreKeptBitForBit(String crs) {
    assertEquals(
        new Coordinate(0.1 + 0.2, 1 / 3.0),
        point(crs, (0.1 + 0.2) + " " + 1 / 3.0).firstPosition());
  }

  @Test
  void theEdgesOfAWorldMapStayOnTheirSides() {
    assertEquals(180, point("EPSG:3857", "20037508.342789244 0").firstPosition().x);
    assertEquals(-180, point("EPSG:3857", "-20037508.34 0").firstPosition().x);
  }

  @Test
  void aFileMayDeclareItsSystemAndTheUserMayOverruleIt() {
    String text =
        "{\"type\":\"FeatureCollection\",\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"EPSG:32633\"}},"
            + "\"features\":[{\"type\":\"Point\",\"coordinates\":[500000,0]}]}";
    assertEquals(15, Read.text("t.json", text).firstPosition().x, 1e-9);
    assertEquals(
        9,
        Read.text("t.json", text, ReadOptions.DEFAULT.withCrs("EPSG:32632")).firstPosition().x,
        1e-9);
    assertEquals(15, Read.text("t.wkt", "SRID=32633;POINT (500000 0)").firstPosition().x, 1e-9);
    assertRefused(
        () -> Read.text("t.json", text.replace("32633", "99")), "'EPSG:99' is unknown", "--crs");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EPSG:1",
        "nonsense",
        "LOCAL_CS[\"site\",UNIT[\"m\",1]]",
        "EPSG:4978",
        "EPSG:5880",
        "+proj=utm +zone=33 +units=furlong",
        "+proj=eqc +lat_ts=60 +R=6371000",
        "+proj=utm +zone=x",
        "+proj=longlat +a=3396190 +b=3376200"
      })
  void aSystemThatCannotBeUsedRightlyIsRefused(String crs) {
    assertRefused(() -> point(crs, "1 2"), "is unknown", "--crs");
  }

  @Test
  void aDatumShiftThatCannotBeAppliedIsAnnounced() {
    assertOne(
        point("EPSG:3821", "121 24").notices(), "TWD67", "no datum shift", "hundreds of metres");
    String renamed = ESRI_UTM.replace("WGS_1984", "Town").replace("6378137.0", "6378388.0");
    assertOne(point(renamed, "500000 100").notices(), "no datum shift", "hundreds of metres");
  }

  @Test
  void theNoticeGivesTheBoundOfTheShiftThatServesThePlace() {
    assertOne(point("EPSG:4267", "-93 36").notices(), "NAD27", "up to 30 m");
    assertOne(point("EPSG:4267", "-150 62").notices(), "NAD27", "up to 54 m");
    assertEquals(List.of(), point("EPSG:4269", "-93 36").notices());
    assertOne(point("EPSG:4269", "-60 52").notices(), "NAD83", "up to 10 m");
    assertOne(point("EPSG:4087", "1 2").notices(), "sphere", "up to 26,000 m");
  }

  @Test
  void aDatumShiftThatIsOnlyAnAverageIsAnnounced() {
    assertOne(point("EPSG:27700", "400000 300000").notices(), "OSGB", "Helmert");
    assertEquals(List.of(), point("EPSG:25832", "500000 5000000").notices());
  }

  @Test
  void aPositionOffTheMapIsABadRow() {
    assertOne(point("EPSG:32633", "9e9 1").badRows(), "line 1", "off the map");
  }

  @Test
  void aTableInMetresNeedsItsSystem() {
    assertRefused(() -> Read.text("t.csv", "x,y\n5,5\n500000,10\n500000,20"), "metres", "--crs");
    assertRefused(() -> Read.text("t.csv", "Easting,Northing\n5,5"), "metres", "--crs");
    ReadOptions utm = ReadOptions.DEFAULT.withCrs("EPSG:32633");
    assertEquals(
        15, Read.text("t.csv", "lon;lat;x;y\n1;2;500.000,0;7,5", utm).firstPosition().x, 1e-9);
  }
}
