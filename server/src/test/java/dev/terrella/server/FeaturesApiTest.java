package dev.terrella.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.formats.Windows;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeaturesApiTest {
  private static final String GRID = "/collections/grid/items";
  private static Site site;

  @BeforeAll
  static void start(@TempDir Path folder) {
    site = new Site(folder, Site.ANY_PORT);
    site.loadGrid();
  }

  @AfterAll
  static void stop() {
    site.close();
  }

  private static String link(JsonNode document, String relation) {
    for (JsonNode link : document.get("links")) {
      assertTrue(link.has("type"), link.toString());
      if (link.get("rel").asText().endsWith(relation)) {
        return link.get("href").asText();
      }
    }
    return null;
  }

  /** Follows the next links to the end. */
  private static List<String> ids(String path, String... parameters) {
    List<String> ids = new ArrayList<>();
    for (JsonNode page = site.get(path, parameters).ok(); ; ) {
      assertEquals(page.get("features").size(), page.get("numberReturned").asInt());
      page.get("features").forEach(feature -> ids.add(feature.get("id").asText()));
      if (link(page, "next") == null) {
        return ids;
      }
      page = site.get(link(page, "next")).ok();
    }
  }

  private static List<String> numbers(IntStream numbers) {
    return numbers.mapToObj(Integer::toString).toList();
  }

  @Test
  void linksLeadFromTheLandingPageToAFeatureAndBack() {
    JsonNode landing = site.get("/").ok();
    assertTrue(
        site.get(link(landing, "conformance"))
            .ok()
            .toString()
            .contains("features-1/1.0/conf/core"));
    JsonNode grid = site.get("/collections/grid").ok();
    List<JsonNode> listed = new ArrayList<>();
    site.get(link(landing, "data")).ok().get("collections").forEach(listed::add);
    assertTrue(listed.contains(grid));
    assertEquals(-85, grid.at("/extent/spatial/bbox/0/1").asDouble(), 1e-6);

    Site.Reply items = site.get(link(grid, "items"));
    assertEquals("application/geo+json", items.header("Content-Type"));
    assertTrue(items.header("Link").startsWith("<" + link(grid, "queryables") + ">"));
    assertEquals(10, items.ok().get("features").size());
    assertEquals(2520, items.ok().get("numberMatched").asInt());

    JsonNode one = site.get(GRID + "/73").ok();
    assertEquals("[-172.5,-80]", one.at("/geometry/coordinates").toString());
    assertEquals("2020-03-14", one.at("/properties/day").asText());
    assertEquals(one, site.get(link(one, "self")).ok());
    assertEquals(grid, site.get(link(one, "collection")).ok());

    JsonNode queryables = site.get(link(grid, "queryables")).ok();
    assertEquals(link(grid, "queryables"), queryables.get("$id").asText());
    assertEquals(
        "{\"type\":\"string\",\"format\":\"date\"}", queryables.at("/properties/day").toString());
    assertEquals("geometry-any", queryables.at("/properties/geometry/format").asText());
  }

  @Test
  void theOpenApiDocumentValidatesAndEachOfItsPathsAnswersInItsType() {
    JsonNode landing = site.get("/").ok();
    SwaggerParseResult parsed =
        new OpenAPIV3Parser().readContents(site.get(link(landing, "service-desc")).ok().toString());

    assertEquals(List.of(), parsed.getMessages());
    assertEquals(9, parsed.getOpenAPI().getPaths().size());
    parsed
        .getOpenAPI()
        .getPaths()
        .forEach(
            (path, item) -> {
              String address = path.replace("{collectionId}", "grid").replace("{featureId}", "1");
              for (String type : item.getGet().getResponses().get("200").getContent().keySet()) {
                Site.Reply reply = site.send(site.request(address).header("Accept", type));
                assertEquals(200, reply.status(), path);
                assertTrue(reply.header("Content-Type").startsWith(type), path + " " + type);
              }
            });
  }

  @Test
  void aBoxMayCrossTheAntimeridianOrHaveHeights() {
    List<String> expected = List.of("1224", "1295", "1296", "1367");
    assertEquals(expected, ids(GRID, "bbox", "175,-1,-175,6", "limit", "3"));
    assertEquals(expected, ids(GRID, "bbox", "175,-1,0,-175,6,100"));
    assertEquals(
        4, site.get(GRID, "bbox", "175,-1,-175,6", "limit", "3").ok().get("numberMatched").asInt());
    assertEquals(
        2520, ids(GRID, "bbox", "-180,-90,180,90", "limit", "99999999999999999999").size());
  }

  @Test
  void aBoxAndATimeAlsoMatchTheFeaturesThatHaveNone() {
    OffsetDateTime noon = OffsetDateTime.parse("2024-06-01T12:00:00Z");
    site.load(
        "trips",
        List.of(
            Site.point(1, 0, 0, Map.of("left", noon, "back", noon.plusDays(9))),
            Site.point(2, 50, 0, Map.of("note", "2024-06-21T12:00:00Z")),
            Feature.of(FeatureId.of(3), null, Map.of("note", "some day"))));
    String trips = "/collections/trips/items";

    assertEquals(List.of("1", "3"), ids(trips, "bbox", "-1,-1,1,1"));
    assertEquals(List.of("1", "3"), ids(trips, "datetime", "2024-06-05T00:00:00+02:00"));
    assertEquals(List.of("2", "3"), ids(trips, "datetime", "2024-06-10T12:00:01Z/.."));
    assertEquals(List.of("1", "3"), ids(trips, "datetime", "/2024-06-01T12:00:00Z"));
    assertEquals(List.of("3"), ids(trips, "datetime", "../2024-06-01t11:59:59z"));
    assertEquals(List.of("2", "3"), ids(trips, "datetime", "2024-06-21"));
    assertEquals(
        List.of("1", "2"), ids(GRID, "datetime", "2020-01-02T23:00:00Z/2020-01-03T00:00:00Z"));
  }

  @Test
  void aFilterAsTextOrJsonJoinsTheOtherParameters() {
    String json = "{\"op\":\"<\",\"args\":[{\"property\":\"n\"},100]}";
    List<String> expected = numbers(IntStream.range(0, 72).filter(n -> n % 7 == 3));
    String south = "-180,-90,180,-82";

    assertEquals(
        expected, ids(GRID, "filter", "n < 100 AND name = 'p3'", "bbox", south, "limit", "4"));
    assertEquals(
        expected,
        ids(GRID, "filter", json, "filter-lang", "cql2-json", "name", "p3", "bbox", south));
    assertEquals(List.of(), ids(GRID, "filter", "false", "filter-lang", "cql2-json"));
  }

  @Test
  void pagesKeepTheOrderAndCountAnOffsetOnce() {
    List<String> expected =
        IntStream.range(0, 2520)
            .boxed()
            .sorted(Comparator.<Integer>comparingInt(n -> -(n % 7)).thenComparing(n -> n))
            .skip(5)
            .map(String::valueOf)
            .toList();
    assertEquals(expected, ids(GRID, "sortby", "-name,+id", "limit", "700", "offset", "5"));
  }

  @Test
  void onlyTheFirstPageOfAFilterPaysForACount() {
    JsonNode first = site.get(GRID, "filter", "name = 'p0'").ok();
    assertEquals(360, first.get("numberMatched").asInt());
    assertFalse(site.get(link(first, "next")).ok().has("numberMatched"));
    assertEquals(
        360,
        site.get(GRID, "filter", "name = 'p0'", "offset", "358").ok().get("numberMatched").asInt());
  }

  @Test
  void propertiesMayBeChosenAndShapesLeftOutOrRedrawn() {
    JsonNode bare =
        site.get(GRID, "properties", "name", "skipGeometry", "true").ok().at("/features/1");
    assertEquals(
        "{\"type\":\"Feature\",\"id\":1,\"properties\":{\"name\":\"p1\"},\"geometry\":null}",
        bare.toString());

    site.load(
        "lines", List.of(Feature.of(1, Windows.parse("LINESTRING(179 0, -179 0)").geometry())));
    assertEquals(
        "LineString", site.get("/collections/lines/items/1").ok().at("/geometry/type").asText());
    assertEquals(
        "MultiLineString",
        site.get("/collections/lines/items", "flat", "true")
            .ok()
            .at("/features/0/geometry/type")
            .asText());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a/b", "50% + \"ø\"", "x;y?z#", "back\\slash", "7"})
  void anyNameOrIdCanBeAddressed(String name) {
    site.load(name, List.of(Site.point(name, 1, 2, Map.of("text", "two\nlines"))));
    String segment = Site.encoded("", name).substring(1).replace("+", "%20");
    JsonNode layer = site.get("/collections/" + segment).ok();

    assertEquals(name, layer.get("id").asText());
    assertEquals(List.of(name), ids(link(layer, "items")));
    assertEquals(
        "two\nlines",
        site.get(link(layer, "items") + "/" + segment).ok().at("/properties/text").asText());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "limit|0|limit is to be a whole number",
        "limit|1.5|limit is to be a whole number",
        "limt|3|did you mean 'limit'",
        "bbox|1,2,3|west,south,east,north",
        "bbox|1,2,3,NaN|west,south,east,north",
        "bbox|1,2,3,4d|west,south,east,north",
        "bbox|0,9,1,8|south",
        "bbox|0,0,1,91|91",
        "datetime|../..|datetime is to be",
        "datetime|yesterday|datetime is to be",
        "datetime|2024-02-01/2024-01-01|ends before it starts",
        "filter|nme = 'a'|character 1: no feature has the property 'nme'",
        "filter-lang|sql|cql2-text",
        "filter-crs|EPSG:3857|CRS84",
        "sortby|-nme|did you mean 'name'",
        "properties|nme|did you mean 'name'",
        "cursor|nonsense|cursor",
        "f|xml|one of json"
      })
  void aBadParameterIsNamed(String name, String value, String words) {
    site.get(GRID, name, value).assertRefused(400, words);
  }

  @Test
  void whatIsNotThereOrWouldWriteIsRefused() {
    site.get("/collections/gird").assertRefused(404, "did you mean 'grid'");
    site.get(GRID + "/9999").assertRefused(404, "no feature '9999'");
    site.get("/globe/Assets.class").assertRefused(404, "nothing at this address");
    site.get("/collections", "limit", "1").assertRefused(400, "unknown parameter");
    site.get(GRID, "limit", "1", "limit", "2").assertRefused(400, "twice");
    site.get(GRID + "?name=%ff").assertRefused(400, "UTF-8");
    site.send(site.request(GRID + "/1").DELETE()).assertRefused(405, "GET");
    Site.Reply head =
        site.send(site.request(GRID).method("HEAD", HttpRequest.BodyPublishers.noBody()));
    assertEquals(200, head.status());
    assertEquals("", head.response().body());
  }

  @Test
  void aWritersCommitsShowWithNoRestart() {
    site.load("live", List.of(Site.point(1, 0, 0, Map.of())));
    assertEquals(List.of("1"), ids("/collections/live/items"));
    site.writer.write(tx -> tx.put("live", Site.point(2, 0, 0, Map.of())));
    assertEquals(List.of("1", "2"), ids("/collections/live/items"));
    site.writer.dropLayer("live");
    site.writer.compact();
    assertEquals(404, site.get("/collections/live/items").status());
    assertEquals(200, site.get(GRID).status());
  }
}
