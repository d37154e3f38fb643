package dev.terrella.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.terrella.Layer;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.formats.Windows;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GlobeRoutesTest {
  private static final String HOLED =
      "POLYGON((140 -40, -140 -40, -140 40, 140 40, 140 -40), (170 -9, -170 -9, -170 9, 170 9, 170 -9))";
  private static Site site;
  private static Layer grid;

  @BeforeAll
  static void start(@TempDir Path folder) {
    site = new Site(folder, Site.ANY_PORT);
    grid = site.loadGrid();
  }

  @AfterAll
  static void stop() {
    site.close();
  }

  @Test
  void aViewCountsEveryFeatureOnce() {
    JsonNode clusters =
        site.get("/globe/view", "layer", "grid", "view", "0,0,180,20").ok().get("clusters");
    long total = 0;
    for (int i = 2; i < clusters.size(); i += 3) {
      total += clusters.get(i).asLong();
    }
    assertEquals(2520, total);
    assertTrue(clusters.size() / 3 < 400, clusters.size() / 3 + " clusters");
    assertEquals(
        "[-2.5,-5.0,1]",
        site.get("/globe/view", "layer", "grid", "view", "-2.5,-5,0.01,0.0001")
            .ok()
            .get("clusters")
            .toString());
  }

  @Test
  void theAnswerTheRowsAndTheFileAgreeWithTheEngine() {
    Query query = Query.of(Relation.WITHIN, Windows.parse(HOLED)).where("name", "p1");
    long count = grid.count(query);
    String form =
        Site.encoded("layer", "grid", "relation", "within", "shape", HOLED, "filter", "name = 'p1'")
            + "&format";

    JsonNode answer = site.post("/globe/answer", form, "csv").ok();
    assertEquals(count, answer.get("count").asLong());
    assertEquals(
        count,
        answer.at("/outcomes/accepted-early/ids").size()
            + answer.at("/outcomes/accepted-exactly/ids").size());
    assertEquals(count, site.post("/globe/rows", form, "csv").ok().get("features").size());
    assertEquals(count, site.post("/globe/download", form, "geojson").ok().get("features").size());
    assertEquals(
        count + 1, site.post("/globe/download", form, "csv").response().body().lines().count());
  }

  @Test
  void manyCandidatesAreSampledUntilTheViewHoldsFew() {
    site.load(
        "row",
        IntStream.range(0, 30_000)
            .mapToObj(n -> Site.point(n, n * 0.012 - 180, 0, Map.of()))
            .toList());
    JsonNode all = site.post("/globe/answer", "layer", "row").ok().at("/outcomes/accepted-early");
    JsonNode near =
        site.post("/globe/marks", "layer", "row", "view", "179.98,-1,180.02,1")
            .ok()
            .get("accepted-early");

    assertEquals(List.of(30_000, 25_000), List.of(all.get("count").asInt(), all.get("ids").size()));
    assertTrue(all.get("sampled").asBoolean());
    assertFalse(near.get("sampled").asBoolean());
    assertEquals(
        List.of("0", "1", "29999"),
        StreamSupport.stream(near.get("ids").spliterator(), false)
            .map(JsonNode::asText)
            .sorted()
            .toList());
  }

  @Test
  void theNearestComeWithTheirDistances() {
    String[] form = {"layer", "grid", "relation", "nearest", "k", "2", "shape", "POINT(179 0)"};
    JsonNode rows = site.post("/globe/rows", form).ok().get("features");

    assertEquals("1295", rows.at("/0/id").asText());
    assertEquals(
        2.5 * 111_319.49 - 111_319.49, rows.at("/0/properties/distance_m").asDouble(), 0.1);
    assertEquals(
        "[179.0,0.0,177.5,0.0,179.0,0.0,-177.5,0.0]",
        site.post("/globe/answer", form).ok().get("links").toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          coveredby | BOX(170 -9, -170 9)|    | query test.terrella grid coveredby 'BOX(170 -9, -170 9)' | WHERE ST_CoveredBy(geom, ST_MakeEnvelope(170, -9, -170, 9))
          intersects| CIRCLE(1 2, 3 km)  |    | query test.terrella grid intersects 'CIRCLE(1 2, 3 km)'  | WHERE ST_DWithin(geom, ST_Point(1, 2), 3000)
          within    | CIRCLE(1 2, 3km)   |    | query test.terrella grid within 'CIRCLE(1 2, 3km)'       | WHERE CQL2('S_WITHIN(geom, CIRCLE(1 2, 3km))')
          near      | -1,2               | 5km| query --distance 5km -- test.terrella grid near '-1,2'   | WHERE ST_DWithin(geom, ST_Point(-1, 2), 5000)
          nearest   | POINT(1 2)         |    | nearest test.terrella grid 'POINT(1 2)' -k 1             | ORDER BY ST_Distance(geom, ST_GeomFromText('POINT(1 2)')) LIMIT 1
          """)
  void aQuestionIsWordedAsACommandAndAsSql(
      String relation, String shape, String distance, String command, String sql) {
    JsonNode answer =
        site.post(
                "/globe/answer",
                "layer",
                "grid",
                "relation",
                relation,
                "shape",
                shape,
                "distance",
                distance == null ? "" : distance)
            .ok();
    assertEquals("terrella " + command, answer.get("command").asText());
    assertEquals("SELECT * FROM \"grid\" " + sql, answer.get("sql").asText().replace('\n', ' '));
  }

  @Test
  void textStaysTextInTheCommandAndInSql() {
    site.load("a\"b", List.of(Site.point(1, 0, 0, Map.of("name", "x"))));
    JsonNode answer = site.post("/globe/answer", "layer", "a\"b", "filter", "name = '$HOME'").ok();

    assertEquals(
        "terrella query test.terrella 'a\"b' --cql 'name = '\\''$HOME'\\'''",
        answer.get("command").asText());
    assertEquals(
        "SELECT * FROM \"a\"\"b\"\nWHERE CQL2('name = ''$HOME''')", answer.get("sql").asText());
  }

  @Test
  void aStringIdIsNotTakenForTheIntegerOfTheSameDigits() {
    site.load(
        "twins",
        List.of(
            Site.point(7, 1, 0, Map.of()),
            Site.point("'7", 3, 0, Map.of()),
            Site.point("7", 2, 0, Map.of())));
    List<String> keys = site.post("/globe/rows", "layer", "twins").ok().findValuesAsText("id");

    assertEquals(
        List.of(1, 3, 2),
        keys.stream()
            .map(
                key ->
                    site.get("/globe/outline", "layer", "twins", "id", key)
                        .ok()
                        .at("/bbox/0")
                        .asInt())
            .toList());
    assertEquals(
        Set.copyOf(keys),
        StreamSupport.stream(
                site.post("/globe/answer", "layer", "twins")
                    .ok()
                    .at("/outcomes/accepted-early/ids")
                    .spliterator(),
                false)
            .map(JsonNode::asText)
            .collect(Collectors.toSet()));
  }

  @Test
  void theGeometryGoesByANameThatNoPropertyHas() {
    site.load("hidden", List.of(Site.point(1, 1, 2, Map.of("geom", "a", "geometry", "b"))));
    JsonNode queryables = site.get("/collections/hidden/queryables").ok();
    String filter = "S_WITHIN(GEOM, CIRCLE(1 2, 3km))";

    assertEquals("geometry-any", queryables.at("/properties/GEOM/format").asText());
    assertEquals(
        1,
        site.get("/collections/hidden/items", "filter", filter).ok().get("numberMatched").asInt());
    assertEquals(
        "SELECT * FROM \"hidden\"\nWHERE CQL2('" + filter + "')",
        site.post(
                "/globe/answer",
                "layer",
                "hidden",
                "relation",
                "within",
                "shape",
                "CIRCLE(1 2, 3km)")
            .ok()
            .get("sql")
            .asText());
  }

  @Test
  void aDroppedFileIsReadFromTheRequestAndOnlyAsText() {
    String line = "{\"type\":\"LineString\",\"coordinates\":[[1,2],[3,4]]}";
    String text =
        site.post("/globe/shape", "file", "a.json", "shape", line).ok().get("text").asText();

    assertEquals(Windows.parse("LINESTRING(1 2, 3 4)").geometry(), Windows.parse(text).geometry());
    site.post("/globe/shape", "file", "a.zip", "shape", "PK\3\4\0").assertRefused(400, "not text");
    site.post("/globe/shape", "shape", "pom.xml").assertRefused(400, "pom.xml");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "BOX(-170 -80, 170 80)",
        "BOX(-180 -90, 180 90)",
        "BOX(1 2, 1 2)",
        "CIRCLE(0 90, 15000km)",
        "CIRCLE(5 5, 2m)"
      })
  void anyBoxOrCircleHasAnOutlineOfBoundedSize(String shape) {
    JsonNode parts = site.post("/globe/shape", "shape", shape).ok().get("parts");
    assertEquals(1, parts.findValues("seamed").size());
    assertTrue(parts.toString().length() < 2_000_000, parts.toString().length() + " characters");
  }
}
