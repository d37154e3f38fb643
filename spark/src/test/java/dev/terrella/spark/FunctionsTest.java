package dev.terrella.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Earth;
import dev.terrella.FeatureId;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.Window;
import dev.terrella.spark.value.SqlValues;
import dev.terrella.sql.function.Definition;
import dev.terrella.sql.function.Functions;
import dev.terrella.sql.value.Geography;
import dev.terrella.sql.value.SqlType;
import java.util.List;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionsTest extends WithSpark {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          round(ST_Distance(ST_Point(0, 0), ST_Point(1, 0)), 3)                 | 111319.491
          round(ST_Distance('POINT(179.5 0)', 'POINT(-179.5 0)', false))        | 111195.0
          ST_Contains('POLYGON((0 80, 120 80, -120 80, 0 80))', ST_Point(5, 90)) | true
          ST_Intersects(ST_Point(5, 10), ST_MakeEnvelope(0, 10, 40, 20))        | true
          ST_Intersects(ST_Point(5, 9.99999999), ST_MakeEnvelope(0, 10, 40, 20)) | false
          ST_X(X'0101000000000000000000F03F0000000000000040')                   | 1.0
          ST_Y(ST_GeogFromWKB(X'0101000000000000000000F03F0000000000000040'))   | 2.0
          ST_Y(ST_GeomFromWKB(X'00000000013FF00000000000004000000000000000'))   | 2.0
          hex(ST_AsBinary(ST_Point(1, 2)))                                      | 0101000000000000000000F03F0000000000000040
          round(ST_X(ST_Point(111319.4908, 0, 3857)), 6)                        | 1.0
          ST_NPoints(ST_MakeLine(array(ST_Point(0, 0), ST_Point(1, 1), NULL)))  | 2
          size(ST_Dump('MULTIPOINT(0 0, 1 1, 2 2)'))                            | 3
          Box2D('LINESTRING(170 0, -170 0)').xmin                               | 170.0
          ST_Area(NULL)                                                         | null
          """)
  void aFunctionHasItsMeaningInSql(String call, String value) {
    assertEquals(List.of(value), rows("SELECT " + call));
  }

  @Test
  void everyFunctionOfSqlIsKnownToSparkAndGivesATypeThatItHas() {
    for (String name : Functions.spatial().names()) {
      assertTrue(SPARK.catalog().functionExists(name), name);
      for (Definition form : Functions.spatial().forms(name)) {
        assertNotNull(SqlValues.typeOf(SqlType.named(form.signature().result())));
      }
    }
  }

  @Test
  void functionsOfColumnsAgreeWithTheEngine() {
    for (Row row :
        SPARK
            .sql(
                "SELECT id, ST_Area(geom), ST_Area(ST_AsBinary(geom)), geom FROM areas WHERE id > 0")
            .collectAsList()) {
      var stored =
          World.DB.layer("areas").get(FeatureId.of(row.getLong(0))).orElseThrow().geometry();
      assertEquals(Window.of(stored).squareMetres(Earth.WGS84), row.getDouble(1));
      assertEquals(row.getDouble(1), row.getDouble(2));
      assertEquals(stored, Geography.ofBinary(row.getGeography(3).getBytes(), 0).geometry());
    }
  }

  @Test
  void aShapeMayBeAValueOfATableAndTheResultOfASubquery() {
    assertEquals(
        List.of("1.0", "3.0"),
        rows("SELECT ST_X(g) FROM VALUES (ST_Point(1, 2)), (ST_Point(3, 4)) t(g)"));
    Window land = Window.of(World.DB.layer("areas").get(FeatureId.of(2)).orElseThrow().geometry());
    assertEquals(
        List.of("" + World.DB.layer("points").count(Query.of(Relation.WITHIN, land))),
        rows(
            "SELECT count(*) FROM points WHERE ST_Within(geom, (SELECT geom FROM areas WHERE id = 2))"));
  }

  @Test
  void anAggregateIsTheSameHoweverItsGroupIsSplit() {
    String query =
        """
        SELECT id %% 2, ST_Extent(ST_Point(lon, id)), ST_NumGeometries(ST_Collect(ST_Point(lon, id))),
          ST_NPoints(ST_MakeLine(ST_Point(lon, id))),
          round(ST_Area(ST_Union(ST_Buffer(ST_Point(id / 100, 0), 5000, 4))), -2)
        FROM (SELECT id, (id * 7) %% 40 * 8 - 170 AS lon FROM range(0, 40, 1, %d)) GROUP BY 1
        """;
    List<String> whole = rows(query.formatted(1));
    assertHas("0,[-170.0,0.0,134.0,38.0],20,20,", whole.get(0));
    assertEquals(whole, rows(query.formatted(5)));
    assertEquals(List.of("null"), rows("SELECT ST_Union(geom) FROM areas WHERE id < 0"));
  }

  @Test
  void wrongArgumentsAndBadShapesAreRefusedWithTheReason() {
    assertRefused("ST_Area does not take (bigint)", () -> SPARK.sql("SELECT ST_Area(1)"));
    assertRefused("not WKB", () -> rows("SELECT ST_Area(X'0102')"));
    assertRefused("latitude", () -> rows("SELECT ST_Point(0, 91)"));
  }
}
