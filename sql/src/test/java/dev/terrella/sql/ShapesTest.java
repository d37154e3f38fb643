package dev.terrella.sql;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.Earth;
import dev.terrella.ShapeRules;
import dev.terrella.Window;
import dev.terrella.formats.Windows;
import dev.terrella.sql.function.Functions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** PostGIS's functions. */
class ShapesTest extends WithTables {
  /**
   * Each is true. Lengths on the equator are multiples of 6,378,137 m, and the rest are by
   * symmetry.
   */
  private static final String FACTS =
      """
      ST_AsText(ST_Point(1.5, -2)) = 'POINT(1.5 -2)' AND ST_MakePoint(1, 2) = 'POINT(1 2)'::geography
      ST_AsEWKT(ST_GeomFromText('POINT(1.23456 2)', 4326), 2) = 'SRID=4326;POINT(1.23 2)'
      ST_AsText(ST_Point(111319.49079327357, 0, 3857), 6) = 'POINT(1 0)'
      ST_GeogFromText('POINT(1 2)') = ST_GeomFromEWKT('SRID=4326;POINT(1 2)') AND ST_GeographyFromText('POINT(1 2)') = geometry(ST_Force2D(geography('POINT(1 2)')))
      encode(ST_AsBinary('POINT(1 2)'), 'hex') = '0101000000000000000000f03f0000000000000040'
      ST_GeomFromEWKB(ST_AsEWKB(SQUARE)) = ST_GeomFromWKB(ST_AsBinary(SQUARE)) AND ST_GeogFromWKB(ST_AsBinary(SQUARE)) = SQUARE
      ST_AsGeoJSON(ST_GeomFromGeoJSON('{"coordinates": [1, 2], "type": "Point"}')) = '{"type":"Point","coordinates":[1,2]}'
      ST_SRID(ST_Transform(ST_SetSRID(SQUARE, 4326), 4326)) = 4326
      ST_Covers(ST_MakeEnvelope(170, -5, -170, 5, 4326), 'POINT(180 5)') AND NOT ST_Intersects(ST_MakeEnvelope(170, -5, -170, 5), 'POINT(0 0)')
      ST_X('POINT(1 2)') = 1 AND ST_Y('POINT(1 2)') = 2 AND ST_X('POINT EMPTY') IS NULL AND ST_IsEmpty('POINT EMPTY')
      GeometryType(ST_Multi(SQUARE)) = 'MULTIPOLYGON' AND ST_GeometryType(LINE) = 'ST_LineString' AND ST_Dimension(SQUARE) = 2
      ST_NPoints(SQUARE) = 5 AND ST_NumPoints(LINE) = 2 AND ST_NumInteriorRings(SQUARE) = 0 AND ST_InteriorRingN(SQUARE, 1) IS NULL
      ST_MakePolygon(ST_ExteriorRing(SQUARE)) = SQUARE AND ST_IsClosed(ST_ExteriorRing(SQUARE)) AND NOT ST_IsClosed(LINE)
      ST_StartPoint(ST_Reverse(LINE)) = ST_EndPoint(LINE) AND ST_PointN(LINE, -2) = 'POINT(0 0)' AND ST_MakeLine(ST_Point(0, 0), ST_Point(10, 0)) = LINE
      ST_NumGeometries(ST_Collect(LINE, SQUARE)) = 2 AND ST_GeometryN(ST_Collect(ARRAY[LINE, SQUARE]), 2) = SQUARE
      ST_GeometryN(ST_CollectionExtract(ST_Collect(LINE, SQUARE), 2), 1) = LINE AND (SELECT count(geom) FROM ST_Dump(ST_Collect(LINE, SQUARE))) = 2
      ST_XMin(SQUARE) = -1 AND ST_XMax(Box2D(SQUARE)) = 1 AND ST_YMax(SQUARE) > 1 AND ST_YMin(ST_Envelope(SQUARE)) = -ST_YMax(SQUARE)
      ST_Contains(SQUARE, 'POINT(0 0)') AND ST_Within('POINT(0 0)', SQUARE) AND ST_ContainsProperly(SQUARE, 'POINT(0 0)') AND NOT ST_Contains('POINT(0 0)', SQUARE)
      ST_Touches(SQUARE, 'POINT(1 0)') AND ST_CoveredBy('POINT(1 0)', SQUARE) AND NOT ST_Within('POINT(1 0)', SQUARE)
      ST_Crosses(LINE, SQUARE) AND ST_Overlaps(LINE, 'LINESTRING(5 0, 15 0)') AND ST_Equals(LINE, ST_Reverse(LINE))
      ST_Relate('POINT(0 0)', SQUARE) = '0FFFFF212' AND ST_Relate(LINE, SQUARE, 'T*T******') AND ST_Disjoint(SQUARE, 'POINT EMPTY') AND NOT ST_Intersects(SQUARE, 'POINT EMPTY')
      abs(ST_Distance('POINT(179.5 0)', 'POINT(-179.5 0)') - radians(6378137)) < 0.001 AND ST_Distance(LINE, 'POINT EMPTY') IS NULL
      abs(ST_DistanceSphere('POINT(0 89)', 'POINT(180 89)') - radians(2 * 6371008.8)) < 0.001
      ST_DWithin('POINT(0 0)', 'POINT(1 0)', 111300, false) AND NOT ST_DWithin('POINT(0 0)', 'POINT(1 0)', 111300)
      abs(ST_Area('POLYGON((0 0, 90 0, 0 90, 0 0))', false) / (pi() / 2 * 6371008.8 * 6371008.8) - 1) < 1e-12
      abs(ST_Length(LINE) - radians(63781370)) < 0.001 AND ST_Length(SQUARE) = 0 AND ST_Perimeter(LINE) = 0 AND abs(ST_Perimeter(SQUARE) - ST_Length(ST_Boundary(SQUARE))) < 0.001
      abs(ST_Azimuth('POINT(0 0)', 'POINT(1 0)') - pi() / 2) < 1e-12 AND ST_AsText(ST_Project('POINT(0 0)', radians(6378137), pi() / 2), 9) = 'POINT(1 0)'
      abs(ST_LineLocatePoint(LINE, 'POINT(2 1)') - 0.2) < 1e-6 AND ST_AsText(ST_LineInterpolatePoint(LINE, 0.2), 9) = 'POINT(2 0)'
      ST_Equals(ST_Intersection(LINE, SQUARE), 'LINESTRING(0 0, 1 0)') AND ST_Equals(ST_Difference(LINE, SQUARE), 'LINESTRING(1 0, 10 0)')
      ST_Equals(ST_Union(SQUARE, 'POINT(0 0)'), ST_UnaryUnion(ST_Collect(SQUARE, SQUARE))) AND ST_IsEmpty(ST_SymDifference(SQUARE, ST_MakeValid(SQUARE)))
      abs(ST_Area(ST_Buffer('POINT(0 90)', 1000)) / pi() - 1e6) < 3000 AND ST_NPoints(ST_Buffer('POINT(0 0)', 1000, 2)) < ST_NPoints(ST_Buffer('POINT(0 0)', 1000))
      ST_DWithin(ST_Centroid(SQUARE), 'POINT(0 0)', 0.001) AND ST_Within(ST_PointOnSurface(SQUARE), SQUARE) AND ST_Equals(ST_ConvexHull(ST_ExteriorRing(SQUARE)), SQUARE)
      ST_NPoints(ST_Segmentize(LINE, 120000)) >= 11 AND ST_Simplify(ST_Segmentize(LINE, 120000), 1) = ST_SimplifyPreserveTopology(LINE, 1)
      ST_AsText(ST_ClosestPoint(LINE, 'POINT(3 1)'), 4) = 'POINT(3 0)' AND abs(ST_Length(ST_ShortestLine(LINE, 'POINT(3 1)')) - ST_Distance(LINE, 'POINT(3 1)')) < 0.01
      (SELECT ST_Extent(ST_Point(x, x / 10))::text FROM unnest(ARRAY[170, -175, 179]) x) = 'BOX(170 -17,-175 17)'
      (SELECT ST_MakeLine(ST_Point(x, 0) ORDER BY x) = LINE AND ST_Collect(ST_Point(x, 0)) = 'MULTIPOINT(10 0, 0 0)' FROM unnest(ARRAY[10, 0]) x)
      (SELECT ST_Equals(ST_Union(ST_MakeLine(ST_Point(x, 0), ST_Point(x + 2, 0))), LINE) FROM generate_series(0, 8) x)
      (SELECT count(*) FROM cities WHERE CQL2('S_WITHIN(geom, CIRCLE(10 60, 300km)) AND people > 1')) = 2
      """;

  @Test
  void eachFunctionMeansWhatItDoesOnTheGlobe() throws SQLException {
    for (String fact : FACTS.lines().toList()) {
      String sql =
          fact.replaceAll("\\bSQUARE\\b", "'POLYGON((-1 -1, 1 -1, 1 1, -1 1, -1 -1))'::geography")
              .replaceAll("\\bLINE\\b", "'LINESTRING(0 0, 10 0)'::geography");
      assertEquals("true", ask("SELECT " + sql), fact);
    }
  }

  @Test
  void everySpatialFunctionIsTriedHereAndEveryFunctionIsInTheManual() throws IOException {
    String facts = FACTS.toLowerCase(Locale.ROOT);
    assertEquals(
        List.of(),
        Functions.spatial().names().stream().filter(name -> !facts.contains(name + "(")).toList());
    String manual = Files.readString(Path.of("../docs/sql.md"));
    assertEquals(
        List.of(),
        Functions.all().named().stream()
            .map(form -> form.signature().spelling())
            .filter(
                name -> !manual.contains('`' + name + '`') && !manual.contains('`' + name + '('))
            .distinct()
            .toList());
  }

  @Test
  void coordinatesOffTheGlobeAndOtherSystemsAreRefused() {
    assertEquals("22023", failure("SELECT ST_Point(10, 100)").getSQLState());
    assertEquals(
        "0A000", failure("SELECT ST_Area(ST_Transform(geom, 3857)) FROM regions").getSQLState());
    assertEquals("22P02", failure("SELECT ST_GeomFromWKB(X'0102000000ffffff7f')").getSQLState());
  }

  @Test
  void aStoredShapeKeepsItsRulesInFunctionsAndInACopy() throws SQLException {
    Window band =
        Windows.parse(
            "POLYGON((0 50, 40 50, 40 60, 0 60, 0 50))",
            ShapeRules.DEFAULT.withStraightEdges(true),
            Earth.WGS84);
    try (PreparedStatement insert =
        connection.prepareStatement("INSERT INTO regions (id, geom) VALUES ('B', ?)")) {
      insert.setObject(1, band);
      insert.execute();
    }
    update("CREATE TABLE copy AS SELECT id, geom FROM regions");
    update("UPDATE copy SET id = id || '2'");
    assertEquals(
        "true|true",
        ask(
            "SELECT ST_Covers(geom, 'POINT(20 50.5)'), ST_Covers(ST_Collect(geom, geom), 'POINT(20 50.5)') FROM copy WHERE id = 'B2'"));
  }
}
