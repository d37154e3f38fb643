package dev.terrella.formats;

import static dev.terrella.formats.Fixtures.assertOne;
import static dev.terrella.formats.Fixtures.assertRefused;
import static dev.terrella.formats.Fixtures.map;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.Window;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

/** TopoJSON, Esri JSON and JSON-FG, which all come as .json. */
class JsonDialectsTest {
  static final String TOPOLOGY =
      json(
          """
          {'objects': {'lots': {'geometries': [
             {'type': 'Polygon', 'arcs': [[0, 1]], 'id': 'west', 'properties': {'n': 1}},
             {'type': 'MultiPolygon', 'arcs': [[[-1, 2]]], 'id': 'east'},
             {'type': 'GeometryCollection', 'id': 'both', 'geometries': [
               {'type': 'Point', 'coordinates': [4, 4]}, {'type': 'LineString', 'arcs': [-3]}]},
             {'type': null, 'id': 'none'}], 'type': 'GeometryCollection'}},
           'arcs': [[[1, 0], [0, 2]], [[1, 2], [-1, -1], [1, -1]], [[1, 0], [1, 1], [-1, 1]]],
           'type': 'Topology', 'transform': {'scale': [0.5, 0.25], 'translate': [10, 1]}}
          """);

  static final String ESRI =
      json(
          """
          {'features': [
             {'geometry': {'rings': [[[1, 1], [2, 1], [1, 2], [1, 1]], [[0, 0], [0, 5], [5, 0], [0, 0]]]},
              'attributes': {'OBJECTID': 7, 'seen': 86400000, 'depth': 2}},
             {'attributes': {'OBJECTID': 8}, 'geometry': {'hasM': true, 'paths': [[[1, 2, null], [3, 4, 5]]]}},
             {'attributes': {'OBJECTID': 9}, 'geometry': {'x': 'NaN', 'y': 'NaN'}},
             {'attributes': {'OBJECTID': 10}, 'geometry': {'points': [[1, 2], [3, 4]]}}],
           'fields': [{'name': 'OBJECTID', 'type': 'esriFieldTypeOID'}, {'name': 'seen', 'type': 'esriFieldTypeDate'},
             {'name': 'depth', 'type': 'esriFieldTypeDouble'}],
           'spatialReference': {'wkid': 4326}}
          """);

  static final String FG =
      json(
          """
          {'type': 'FeatureCollection', 'coordRefSys': 'http://www.opengis.net/def/crs/EPSG/0/32633', 'features': [
            {'type': 'Feature', 'geometry': {'type': 'Point', 'coordinates': [0, 0]}, 'time': {'date': '2024-01-31'},
             'place': {'coordinates': [500000, 0], 'type': 'Point'}},
            {'type': 'Feature', 'geometry': null, 'coordRefSys': ['[EPSG:4326]', '[EPSG:5703]'],
             'place': {'type': 'Point', 'coordinates': [50, 7]}},
            {'type': 'Feature', 'geometry': null,
             'place': {'type': 'Point', 'coordRefSys': {'type': 'Reference', 'href': 'EPSG:3035'}, 'coordinates': [3210000, 4321000]}},
            {'type': 'Feature', 'geometry': {'type': 'Point', 'coordinates': [3, 4]}, 'place': null},
            {'type': 'Feature', 'geometry': {'type': 'Point', 'coordinates': [5, 6]}, 'place': {'type': 'city'}},
            {'type': 'Feature', 'geometry': {'type': 'Point', 'coordinates': [7, 8]},
             'place': {'type': 'Polyhedron', 'coordinates': [[[[[1, 2, 3]]]]]}}]}
          """);

  private static String json(String text) {
    return text.replace('\'', '"');
  }

  @Test
  void aTopologysArcsAreJoinedInEitherDirection() {
    Read read = Read.text("t.json", TOPOLOGY);
    assertEquals(
        List.of(
            "POLYGON ((10.5 1, 10.5 1.5, 10 1.25, 10.5 1))",
            "MULTIPOLYGON (((10.5 1.5, 10.5 1, 11 1.25, 10.5 1.5)))",
            "GEOMETRYCOLLECTION (POINT (12 2), LINESTRING (10.5 1.5, 11 1.25, 10.5 1))",
            "null"),
        read.shapes());
    assertEquals(FeatureId.of("west"), read.ids().get(0));
    assertEquals(map("n", 1L), read.features().get(0).properties());
    assertOne(
        Read.text("t.json", TOPOLOGY.replace("[-3]", "[3]")).badRows(), "feature 3", "only 3");
  }

  @Test
  void oneOfSeveralObjectsMustBePicked() {
    String text =
        json(
            "{'type':'Topology','arcs':[[[1,2],[3,4]]],'objects':{'a':{'type':'LineString','arcs':[0]},'b':{'type':null}}}");
    assertRefused(() -> Read.text("t.json", text), "--source-layer", "'a', 'b'");
    assertEquals(
        List.of("LINESTRING (1 2, 3 4)"),
        Read.text("t", text, ReadOptions.DEFAULT.withSourceLayer("a")).shapes());
  }

  @Test
  void anEsriFeatureSetIsReadByWhatDescribesItEvenAfterward() {
    Read read = Read.text("t.json", ESRI);
    assertEquals(
        List.of(
            "POLYGON ((0 0, 0 5, 5 0, 0 0), (1 1, 2 1, 1 2, 1 1))",
            "LINESTRING (1 2, 3 4)",
            "null",
            "MULTIPOINT ((1 2), (3 4))"),
        read.shapes());
    assertEquals(FeatureId.of(7), read.ids().get(0));
    assertEquals(
        map("seen", OffsetDateTime.parse("1970-01-02T00:00Z"), "depth", 2.0),
        read.features().get(0).properties());
    assertEquals(
        Math.toDegrees(5.0 / 6378137),
        Read.text("t.json", ESRI.replace("4326", "102100"))
            .features()
            .get(0)
            .geometry()
            .getEnvelopeInternal()
            .getMaxX(),
        1e-12);
  }

  @Test
  void esrisClockwiseShellsStayRightSideOutWhenOriented() {
    Feature first =
        Read.text("t.json", ESRI, ReadOptions.DEFAULT.withOriented(true)).features().get(0);
    assertEquals(
        "0FFFFF212", Window.point(0.5, 0.5).relate(Window.of(first.geometry(), first.rules())));
  }

  @Test
  void whatAServiceSaysOfItsAnswerIsHeeded() {
    String quantized =
        json(
            "{'exceededTransferLimit':true,'transform':{'originPosition':'upperLeft','scale':[0.5,0.5],'translate':[1,2]},"
                + "'features':[{'attributes':{},'geometry':{'paths':[[[2,2],[0,1]]]}}]}");
    Read read = Read.text("t.json", quantized);
    assertEquals(List.of("LINESTRING (2 1, 2 0.5)"), read.shapes());
    assertOne(read.notices(), "more features");
    assertRefused(
        () -> Read.text("t.json", json("{'error':{'code':499,'message':'Token Required'}}")),
        "Token Required");
    assertEquals(List.of("POINT (1 2)"), Read.text("t.json", json("{'x':1,'y':2}")).shapes());
    assertOne(
        Read.text("t.json", ESRI.replace("paths", "curvePaths")).badRows(), "feature 2", "curves");
  }

  @Test
  void geoJsonMayHaveTheOthersNamesAsForeignMembers() {
    String text =
        json(
            "{'fields':[],'arcs':1,'features':[{'type':'Point','coordinates':[1,2]}],'type':'FeatureCollection'}");
    assertEquals(List.of("POINT (1 2)"), Read.text("t.json", text).shapes());
  }

  @Test
  void aPlaceIsReadInItsSystemsOrderOfAxes() {
    Read read = Read.text("t.json", FG);
    double[][] expected = {{15, 0}, {7, 50}, {10, 52}, {3, 4}, {5, 6}, {7, 8}};
    for (int i = 0; i < expected.length; i++) {
      Coordinate found = read.features().get(i).geometry().getCoordinate();
      assertArrayEquals(expected[i], new double[] {found.x, found.y}, 1e-7);
    }
    assertEquals(map("time", LocalDate.of(2024, 1, 31)), read.features().get(0).properties());
    assertOne(read.notices(), "solid");
  }

  @Test
  void aPlaceMayBeCurvedAndASystemThatComesTooLateIsRefused() {
    String features =
        "{'type':'FeatureCollection','features':[{'type':'Feature','geometry':null,'place':{'type':'CurvePolygon',"
            + "'geometries':[{'type':'CircularString','coordinates':[[0,0],[2,0],[0,0]]}]}}]";
    assertEquals(
        Math.PI,
        Read.text("t.json", json(features + "}")).features().get(0).geometry().getArea(),
        1e-3);
    assertRefused(
        () -> Read.text("t.json", json(features + ",'coordRefSys':'EPSG:4326'}")),
        "only after",
        "--crs");
  }
}
