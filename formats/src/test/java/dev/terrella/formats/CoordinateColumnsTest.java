package dev.terrella.formats;

import static dev.terrella.formats.Fixtures.assertOne;
import static dev.terrella.formats.Fixtures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each table here is its lines with " / " between them. */
class CoordinateColumnsTest {
  private static final List<String> SANTIAGO = List.of("POINT (-70.75 -33.5)");

  private static Read read(String table, ReadOptions options) {
    return Read.text("t.csv", table.replace(" / ", "\n"), options);
  }

  private static Read read(String table) {
    return read(table, ReadOptions.DEFAULT);
  }

  private static void assertInSantiago(String table) {
    Read read = read(table);
    assertEquals(List.of(), read.badRows());
    assertEquals(SANTIAGO, read.shapes());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Latitude (°S),Longitude (°W)",
        "Latitude (ºS),Longitude (ºW)",
        "lat_s,lon_w",
        "LATS,LONW",
        "LatS,LongW",
        "lat [degS],lon [degW]",
        "lat_degs,lon_degw",
        "South Latitude,West Longitude",
        "S lat,W long",
        "Latitude - S,Longitude - W",
        "site_lat_degrees_south,site_lon_degrees_west",
        "Latitud Sur,Longitud Oeste",
        "Latitud (°S),Longitud (°O)",
        "Latitude (south positive),Longitude (+W/-E)",
        "Latitude (north is negative),Longitude (W+)",
        "y (°S),x (°W)",
        "lat,lon / degrees_south,degrees_west",
        "lat,lon / °S,°W"
      })
  void aHemisphereInTheHeaderGivesTheSign(String header) {
    assertInSantiago(header + " / 33.5,70.75");
    assertInSantiago(header + " / 33.5S,70.75W");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Latitude (°N),Longitude (°E)",
        "Latitude (N/S),Longitude (W/E)",
        "Latitude (+N -S),Longitude (-W +E)",
        "Latitude (south negative),Longitude (negative = west)",
        "lat_s,lon_s",
        "lats,lons",
        "ship's latitude,ship's longitude",
        "sw_lat,sw_lon"
      })
  void aHeaderThatCountsTheUsualWayChangesNoSign(String header) {
    assertEquals(
        List.of("POINT (70.75 33.5)", "POINT (-1 -2)"),
        read(header + " / 33.5,70.75 / -2,-1").shapes());
  }

  @Test
  void theWestSideOfABoxIsNoHemisphere() {
    ReadOptions corner =
        ReadOptions.DEFAULT.withLongitudeColumn("west_lon").withLatitudeColumn("south_lat");
    assertEquals(
        List.of("POINT (1 3)"),
        read("west_lon,east_lon,south_lat,north_lat / 1,2,3,4", corner).shapes());
  }

  @Test
  void aMinusUnderWestIsWestUnlessOtherRowsHaveNone() {
    Read signed = read("lat,lon (°W) / -33.5,-70.75");
    assertEquals(SANTIAGO, signed.shapes());
    assertOne(signed.notices(), "'lon (°W)'", "negative");
    assertRefused(() -> read("lat,lon (°W) / 1,-2 / 1,2"), "both signs", "--lon");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lat,lat_dir,lon,lon_dir / 33.5,S,70.75,W",
        "lat,lat_dir,lon,lon_dir / -33.5,s,-70.75,w",
        "lat,lon,LatHemisphere,LonHemisphere / 33.5,70.75,South,West",
        "GPSLatitude,GPSLongitude,GPSLatitudeRef,GPSLongitudeRef / 33.5,70.75,S,W",
        "NS,EW,latitude,longitude / S,W,33.5,70.75",
        "latitude,longitude,N/S,E/W / 33.5,70.75,S,W",
        "lat,lon,lat_ns,lon_ew / 33.5,70.75,S,W",
        "lat,,lon, / 33.5,S,70.75,W",
        "a,lat,b,lon / S,33.5,W,70.75",
        "lat,lon,hemisphere / 33.5,-70.75,Southern",
        "lat,lon,hemisphere / 33.5,70.75,SW",
        "lat,lon,long_quadrant / -33.5,70.75,W",
        "latitud,lat_hem,longitud,lon_hem / 33.5,S,70.75,O",
        "x,y,x_dir,y_dir / 70.75,33.5,W,S",
        "x,y,lon_dir,lat_dir / 70.75,33.5,W,S",
        "lat,lon,wind_dir,size / -33.5,-70.75,E,N",
        "LatD,LatM,LatS,NS,LonD,LonM,LonS,EW / 33,30,0,S,70,44,60,W",
        "lat_deg,lat_min,lon_deg,lon_min / -33,30.0,-70,45",
        "site_lat_deg,site_lat_min,site_lon_deg,site_lon_min / -33,30,-70,45",
        "Lat Deg,Min,Sec,Long Deg,Min,Sec / -33,30,0,-70,45,0",
        "LAT_DEG,LAT_DECMIN,LON_DEG,LON_DECMIN / -33,30.0,-70,45.0",
        "Latitude,,,Longitude,, / deg,min,sec,deg,min,sec / -33,30,0,-70,45,0",
        "lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec / -33,-30,-0,-70,-44,-60",
        "lat,lon,NorS,EorW / 33.5,70.75,S,W",
        "lat,lon,Lat Hemisphere,Long Hemisphere / 33.5,70.75,-1,-1",
        "lat,lat_min,lat_max,lon,lon_min,lon_max / -33.5,1,2,-70.75,3,4"
      })
  void hemispheresAndMinutesMayHaveColumnsOfTheirOwn(String table) {
    assertInSantiago(table);
  }

  @Test
  void aSignOnTheMinutesCountsWhereTheDegreesAreZero() {
    assertEquals(
        List.of("POINT (-0.5 0.25)"), read("lat_d,lat_m,lon_d,lon_m / 0,15,0,-30").shapes());
    assertOne(read("lat_d,lat_m,lon_d,lon_m / 0,15,1,-30").badRows(), "not degrees and minutes");
  }

  @Test
  void aColumnThatMayBePartOfACoordinateGetsANotice() {
    Read minimums = read("lat,lon,lat_min,lon_min / 10,20,9,19");
    assertOne(minimums.notices().subList(0, 1), "is read as the minutes of");
    assertOne(read("lat,a,lon,b / 38,53,-77,2").notices(), "whole degrees");
    assertOne(read("lat,lon,lat_sign / 12.5,-77.5,2").notices(), "'lat_sign'", "NS");
    assertEquals(2, read("p,q,r,lat,lon / S,W,a,12.5,77.5").notices().size());
    assertEquals(List.of(), read("lat,lon,min,wind / 38,77,2,S").notices());
  }

  @Test
  void aHemisphereThatCannotBeRightIsABadRow() {
    Read read = read("lat,ns,lon,ew / 1,N,2,E / 3,S,4,W / 3,S,4,W / -1,N,2,E / 1,X,2,E");
    assertEquals(List.of("POINT (2 1)", "POINT (-4 -3)", "POINT (-4 -3)"), read.shapes());
    assertOne(read.badRows().subList(0, 1), "line 5", "'N'", "'-1'");
    assertOne(read.badRows().subList(1, 2), "line 6", "'X'");
  }

  @Test
  void radiansBecomeDegrees() {
    assertEquals(90, read("lat_rad,lon_rad / 0," + Math.PI / 2).firstPosition().x);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y,long_term_mean,lat_index / -70.75,-33.5,4.2,3",
        "x,y,lon_error,lat_error / -70.75,-33.5,4.2,3",
        "POINT_X,POINT_Y,how_long,lat_pulldown / -70.75,-33.5,4.2,3",
        "X,Y,Latitude,Longitude / 1176000,1900000,-33.5,-70.75",
        "X,Y,site_lat,site_lon / 1176000,1900000,-33.5,-70.75",
        "X,Y,site_lat,site_lon / -70.7501,-33.5001,-33.5,-70.75",
        "long_haul,stop_lat,stop_lon / 1,-33.5,-70.75",
        "X (lat),Y (lon) / -33.5,-70.75",
        "verbatimLatitude,verbatimLongitude,decimalLatitude,decimalLongitude / 1,2,-33.5,-70.75",
        "verbatimlatitude,verbatimlongitude,decimallatitude,decimallongitude / 1,2,-33.5,-70.75",
        "dwc:decimalLatitude,dwc:decimalLongitude,footprintWKT / -33.5,-70.75,POINT (1 2)"
      })
  void aWordInALongerNameDoesNotBeatAPlainName(String table) {
    assertInSantiago(table);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y,home_lon,home_lat / 1,2,3,4",
        "long_term_mean,lat_index / 1,2",
        "long_jump,lat / 1,2",
        "lon_error,lat_error / 1,2"
      })
  void namesThatLeaveThePlaceOpenNeedTheFlags(String table) {
    assertRefused(() -> read(table), "--lon", "--lat");
  }

  @Test
  void lengthsNeedASystemHoweverSmallTheyAre() {
    assertRefused(() -> read("x (m),y (m) / 1,2"), "'x (m)'", "--crs");
  }

  @Test
  void oneFlagPicksBothColumnsOfAnOwner() {
    ReadOptions end = ReadOptions.DEFAULT.withLongitudeColumn("end_lng");
    assertEquals(
        List.of("POINT (4 3)"),
        read("start_lat,start_lng,end_lat,end_lng / 1,2,3,4", end).shapes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"NA", "N/A", "NULL", "null", "NaN", "None", "\\N", "#N/A", "<NA>"})
  void aRowThatLacksBothCoordinatesHasNoGeometry(String missing) {
    List<String> expected = List.of("POINT (1 2)", "null", "null");
    assertEquals(expected, read("n,lon,lat / a,1,2 / b,?,? / c,,?".replace("?", missing)).shapes());
    assertEquals(expected, read("n,wkt / a,POINT (1 2) / b,? / c,".replace("?", missing)).shapes());
    assertEquals(
        expected, read("n;lonlat / a;1,2 / b;(?, ?) / c;?".replace("?", missing)).shapes());
    assertOne(read("lon,lat / 1," + missing).badRows(), "line 2", "not a latitude");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Location (lat, lon) / (-33.5, -70.75)",
        "latlng / -33.5,-70.75",
        "LatLong / -33.5 -70.75",
        "lon_lat / [-70.75, -33.5]",
        "Long/Lat / -70.75/-33.5",
        "xy / -70.75,-33.5,12",
        "lat lon / -33,5; -70,75",
        "lat lon / -33,5, -70,75",
        "lat lon / geo:-33.5,-70.75;u=10",
        "lat lon / 1 Main St\nSantiago\n(-33.5, -70.75)",
        "lat lon / 70.75W 33.5S",
        "Position (lat °S, lon °W) / 33.5, 70.75",
        "where / 33°30'S 70°45'W",
        "GPS / S 33 30.0 W 70 45.0",
        "coordinates / 33.5° S, 70.75° W"
      })
  void bothCoordinatesMayShareAColumn(String column) {
    assertInSantiago("n,\"" + column.replace(" / ", "\" / a,\"") + "\"");
  }

  @Test
  void theOrderOfAPairIsShownOrGivenAndNeverGuessed() {
    String open = "n;location / a;(41.5, -87.5)";
    assertRefused(() -> read(open), "--lat 'location'", "--lon 'location'");
    assertEquals(
        List.of("POINT (-87.5 41.5)"),
        read(open, ReadOptions.DEFAULT.withLatitudeColumn("location")).shapes());
    assertEquals(
        List.of("POINT (41.5 -87.5)"),
        read(open, ReadOptions.DEFAULT.withLongitudeColumn("location")).shapes());
    assertEquals(
        List.of("POINT (-87.5 41.5)", "POINT (-122.5 37.5)"),
        read(open + " / b;(37.5, -122.5)").shapes());
  }

  @Test
  void eachRowOfDarwinCoreIsOnItsOwnDatum() {
    String header = "decimalLongitude,decimalLatitude,geodeticDatum";
    String tokyo =
        read("x,y / 139.77,35.68", ReadOptions.DEFAULT.withCrs("EPSG:4301")).shapes().get(0);
    String rows = " / ?,WGS 84 / ?,Tokyo / ?,EPSG:4301 / ?, / ?,epsg:32654 / ?,my own";
    Read read = read(header + rows.replace("?", "139.77,35.68"));
    String same = "POINT (139.77 35.68)";
    assertEquals(List.of(same, tokyo, tokyo, same, same, same), read.shapes());
    assertOne(read.notices().stream().filter(n -> n.contains("geodeticDatum")).toList(), "WGS84");
  }
}
