package dev.terrella.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Database;
import dev.terrella.FeatureId;
import dev.terrella.Layer;
import dev.terrella.Query;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Cql2Test {
  private static final String PLACES =
      """
      {"type":"Feature","id":1,"geometry":{"type":"Point","coordinates":[179.5,1]},"properties":
       {"name":"Café d'Or","stars":4.5,"seats":7,"open":true,"tags":["tea","cake"],
        "address":{"city":"Suva","lines":["1 Main St"]},"two words":1,
        "from":"2024-03-01T08:00:00Z","to":"2024-03-01T17:00:00Z","day":"2024-03-01"}}
      {"type":"Feature","id":2,"geometry":{"type":"LineString","coordinates":[[-179,0],[-179,3]]},
       "properties":{"name":"100% Straße","stars":3,"seats":-8,"open":false,"tags":["tea"],
        "from":"2024-03-01T17:00:00Z","to":"2024-03-03T00:00:00Z","day":"2024-03-02"}}
      {"type":"Feature","id":"x","geometry":null,"properties":{"name":null,"tags":[]}}
      """;

  private static final List<String> SAMPLES =
      List.of(
          "NOT (stars * 2 - 1 >= seats DIV 3 OR name LIKE 'C_f%') AND open IS NOT NULL",
          "S_WITHIN(geom, POLYGON((170 -5, -170 -5, -170 5, 170 5, 170 -5))) OR id IN (1, 'x')",
          "T_DURING(INTERVAL(\"from\", to), INTERVAL('..', '2025-01-01')) AND A_CONTAINS(tags, ('tea'))",
          "S_DWITHIN(geom, BBOX(1, 2, 3, 4), '5km') OR to - DURATION('PT1H') > DATE('2024-03-01')",
          """
          {"op":"and","args":[{"op":"between","args":[{"property":"stars"},1,4.5e0]},
           {"op":"s_intersects","args":[{"property":"geom"},{"type":"Point","coordinates":[1,2]}]},
           {"op":"t_after","args":[{"property":"day"},{"interval":["2020-01-01",".."]}]}]}
          """);

  @TempDir static Path folder;
  private static Database database;
  private static Layer layer;

  @BeforeAll
  static void load() throws IOException {
    database = Database.open(folder.resolve("db.terrella"));
    database.load(
        "places", FeatureFiles.read(Files.writeString(folder.resolve("a.geojson"), PLACES)));
    database.write(tx -> tx.update("places", FeatureId.of(1), Map.of("key", new UUID(1, 2))));
    layer = database.layer("places");
  }

  @AfterAll
  static void close() {
    database.close();
  }

  private static String ids(String filter) {
    Query query = Query.all().where(Cql2.of(layer).condition(filter));
    return layer.ids(query).sorted().map(FeatureId::toString).collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      emptyValue = "",
      textBlock =
          """
          TRUE | 1 2 x
          open | 1
          NOT open | 2
          name = 'Café d''Or' | 1
          name = 'Café d\\'Or' | 1
          name <> 'Café d''Or' | 2
          name LIKE '100\\% %' | 2
          name not like 'Caf_ %' | 2
          CASEI(name) = casei('100% STRASSE') | 2
          ACCENTI(CASEI(name)) LIKE 'cafe%' | 1
          stars BETWEEN 3 AND 4 and seats < 0 | 2
          stars NOT BETWEEN 3 AND 4 | 1
          4 < stars | 1
          seats / 2 = 3.5 AND seats div 2 = 3 AND seats % 2 = 1 | 1
          seats = -2 ^ 3 AND -seats = 2 ^ 3 AND 2 ^ 3 ^ 2 = 512 | 2
          seats = 1 + 2 * 3 AND seats = 10 - 2 - 1 | 1
          seats / 0 IS NULL | 1 2 x
          seats IN (7, 8) | 1
          seats NOT IN (7, NULL) | ``
          open OR stars < 4 AND seats > 0 | 1
          (stars > 4) = open | 1 2
          id = 'x' OR id > 1 | 2 x
          "two words" = 1 | 1
          address.city = 'Suva' AND address.lines.0 LIKE '1%' | 1
          key = '00000000-0000-0001-0000-000000000002' | 1
          geom IS NULL | x
          A_CONTAINS(tags, ('tea')) | 1 2
          A_CONTAINS(tags, ()) | 1 2 x
          A_CONTAINEDBY(tags, ['tea', 'ale']) | 2 x
          A_EQUALS(('cake', 'tea'), tags) | 1
          A_OVERLAPS(tags, ('cake', 'ale')) | 1
          day = DATE('2024-03-02') | 2
          "from" < TIMESTAMP('2024-03-01T10:00:00+01:00') | 1
          to - "from" > DURATION('PT10H') | 2
          day + DURATION('P1M') = '2024-04-01' | 1
          T_INTERSECTS("from", day) | 1
          S_INTERSECTS(geometry, BBOX(179, 0, -179.5, 2)) | 1
          S_INTERSECTS(geom, BBOX(179, 0, -9, -178, 2, 9)) | 1 2
          NOT S_INTERSECTS(geom, POINT Z (179.5 1 8)) | 2
          S_CONTAINS(POLYGON\\((179 0, -178 0, -178 2, 179 2, 179 0)), geom) | 1
          S_CROSSES(geom, LINESTRING(179 2, -178 2)) | 2
          S_TOUCHES(geom, MULTIPOINT((-179 0))) | 2
          S_RELATE(POINT(-179 0), geom, 'F0FFFF102') | 2
          S_EQUALS(geom, geom) | 1 2
          S_DISJOINT(POINT(0 0), POINT(1 1)) | 1 2 x
          S_DISJOINT(geom, POINT EMPTY) | 1 2
          S_DWITHIN(geom, POINT(180 1), '60km') | 1
          S_DISTANCE(POINT(180 1), geom) > 60000 | 2
          S_WITHIN(geom, CIRCLE(180 1, 60km)) | 1
          {"op":"not","args":[{"op":"isNull","args":[{"property":"name"}]}]} | 1 2
          {"args":[{"property":"seats"},[7,{"op":"-","args":[0,8]}]],"op":"in"} | 1 2
          {"op":"like","args":[{"op":"casei","args":[{"property":"name"}]},"caf%"]} | 1
          {"op":"a_containedBy","args":[["tea"],{"property":"tags"}]} | 1 2
          {"op":"=","args":[{"property":"day"},{"date":"2024-03-01"}]} | 1
          {"op":"s_within","args":[{"property":"geom"},{"bbox":[179,0,-179.5,2]}]} | 1
          {"op":"s_equals","args":[{"coordinates":[179.5,1],"type":"Point"},{"property":"geom"}]} | 1
          """)
  void aFilterKeepsWhatItSays(String filter, String expected) {
    assertEquals(expected, ids(filter));
  }

  /**
   * The first feature is open from 8 to 17. Each row is the only one of its thirteen that holds.
   */
  @ParameterizedTest
  @CsvSource({
    "BEFORE, 18, 19",
    "MEETS, 17, 19",
    "OVERLAPS, 12, 19",
    "STARTS, 08, 19",
    "DURING, 07, 19",
    "FINISHES, 07, 17",
    "EQUALS, 08, 17",
    "FINISHEDBY, 12, 17",
    "CONTAINS, 12, 13",
    "STARTEDBY, 08, 13",
    "OVERLAPPEDBY, 07, 13",
    "METBY, 07, 08",
    "AFTER, 06, 07"
  })
  void twoIntervalsStandInJustOneOfAllensRelations(String relation, String start, String end) {
    String other = "INTERVAL('2024-03-01T" + start + ":00:00Z', '2024-03-01T" + end + ":00:00Z')";
    List<String> holding =
        Stream.of(
                ("AFTER BEFORE CONTAINS DURING EQUALS FINISHEDBY FINISHES MEETS METBY OVERLAPPEDBY"
                        + " OVERLAPS STARTEDBY STARTS DISJOINT INTERSECTS")
                    .split(" ", -1))
            .filter(
                name ->
                    !ids("id = 1 AND T_" + name + "(INTERVAL(\"from\", to), " + other + ")")
                        .isEmpty())
            .toList();
    assertEquals(
        List.of(relation, relation.matches("BEFORE|AFTER") ? "DISJOINT" : "INTERSECTS"), holding);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          open AND stras > 4 | character 10: no feature has the property 'stras'; did you mean 'stars'?
          stars > | character 8: it ends where a value should be
          stars > 4 open | character 11: expected an operator or the end, not 'open'
          name = 'a | character 8: the quote ' is not closed
          name = 5 | character 8: 'name' is text, but 5 is a number
          stars LIKE 'a' | character 1: 'stars' is a number, not text
          stars | character 1: 'stars' is a number, not true or false
          key = 'abc' | character 7: 'abc' is text, but 'key' is a UUID
          day > DATE('2024-02-30') | character 7: '2024-02-30' is not of the form
          S_INTERSECT(geom, POINT(0 0)) | character 1: there is no function 'S_INTERSECT'; did you mean 'S_INTERSECTS'?
          S_WITHIN(geom, POINT(0 91)) | character 16:
          S_WITHIN(geom) | character 1: S_WITHIN takes 2 arguments, not 1
          S_DWITHIN(geom, POINT(0 0), '5 parsecs') | character 1:
          T_AFTER(day, INTERVAL('2024-01-02', '2024-01-01')) | character 14: the interval ends before it starts
          stars > 1e999 | character 9: the number is too long, too large
          {"op":"=","args":["é",{"property":"nme"}]} | character 23: no feature has the property 'nme'; did you mean 'name'?
          {"op":"=","args":[1,]} | character 21:
          {"op":"="} | character 1: an object has "op" and "args"
          """)
  void aMistakeIsNamedWithItsPosition(String filter, String message) {
    String said = refusal(filter);
    assertTrue(said.startsWith("in the filter at " + message), said);
  }

  private static String refusal(String filter) {
    return assertThrows(IllegalArgumentException.class, () -> ids(filter)).getMessage();
  }

  @Test
  void lengthAndNestingAreLimited() {
    assertEquals("1", ids("(".repeat(90) + "open" + ")".repeat(90)));
    assertEquals("1", ids("seats IN (" + "5, ".repeat(200_000) + "7)"));
    assertEquals("1", ids("seats = 5 OR ".repeat(20_000) + "open"));
    for (String deep :
        List.of(
            "(".repeat(100_000) + "open",
            "NOT ".repeat(100_000) + "open",
            "seats = " + "-".repeat(100_000) + "seats",
            "seats = 1" + "+1".repeat(100_000),
            "seats = 1" + "^1".repeat(100_000),
            "address" + ".a".repeat(100_000) + " = 1",
            "{\"op\":\"not\",\"args\":[".repeat(10_000))) {
      assertTrue(refusal(deep).contains("deeper than the limit"), refusal(deep));
    }
    assertTrue(refusal(" ".repeat(1_000_001)).contains("limit of 1000000 characters"));
    assertTrue(refusal("open AND\n  nme = 1").contains("at line 2, character 3:"));
  }

  @Test
  void aDamagedFilterRunsOrGivesOneClearLine() {
    Random random = new Random(13);
    int ran = 0;
    for (int round = 0; round < 6000; round++) {
      byte[] good = SAMPLES.get(round % SAMPLES.size()).getBytes(UTF_8);
      String filter = new String(Mutations.damage(good, random), UTF_8);
      try {
        ids(filter);
        ran++;
      } catch (IllegalArgumentException refused) {
        String said = refused.getMessage();
        assertTrue(said.matches("in the filter at (line \\d+, )?character \\d+: .+"), said);
        assertFalse(said.matches(".*(Exception|java\\.|: null$).*"), said);
      }
    }
    assertTrue(ran > 200 && ran < 5000, ran + " ran");
  }
}
