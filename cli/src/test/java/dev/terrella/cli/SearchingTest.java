package dev.terrella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchingTest {
  /** Across 180°, with a hole over Nuku'alofa. */
  private static final String PACIFIC =
      "POLYGON((170 -25, -170 -25, -170 -10, 170 -10, 170 -25),"
          + " (-176 -22, -174 -22, -174 -20, -176 -20, -176 -22))";

  @TempDir static Path folder;
  private static Path db;

  @BeforeAll
  static void load() {
    db = folder.resolve("db.terrella");
    String cities =
        """
        key,name,people,lon,lat
        suva,Suva,93970,178.44,-18.13
        apia,Apia,35974,-171.77,-13.83
        nuku,Nuku'alofa,23221,-175.2,-21.14
        tokyo,東京,14000000,139.75,35.69
        """;
    Run.with(cities, false, "load", db, "cities", "-", "--id", "key").lines();
    Run.of("put", db, "regions", "pacific", PACIFIC, "name=line\nbreak\u001b[2J").lines();
  }

  @Test
  void everyFilterFindsTheSameFeatures() {
    for (String filter : Option.FILTER.choices()) {
      assertEquals(
          List.of("apia", "suva"),
          Run.of("query", db, "cities", "within", PACIFIC, "--filter", filter, "--format", "ids")
              .sorted());
    }
    assertEquals(
        List.of("3"),
        Run.of("query", db, "cities", "within", PACIFIC, "--boxes-only", "--count").lines());
  }

  @Test
  void aWindowCanComeFromStandardInput() {
    assertEquals(
        List.of("2"),
        Run.with(PACIFIC, false, "query", db, "cities", "within", "-", "--count").lines());
  }

  @Test
  void thePlanGoesToStandardErrorAndItsCountsAddUp() {
    Run run = Run.of("query", db, "cities", "T*F**F***", PACIFIC, "--count", "--explain");
    assertEquals(List.of("2"), run.lines());
    Map<String, Integer> counts = new HashMap<>();
    for (String line : run.err().lines().filter(each -> each.matches("\\S+: \\d+")).toList()) {
      String[] parts = line.split(": ", -1);
      counts.put(parts[0], Integer.valueOf(parts[1]));
    }
    assertEquals(2, counts.get("results"));
    assertEquals(
        counts.get("candidates"),
        counts.get("accepted-early") + counts.get("rejected-early") + counts.get("exact-tests"));
  }

  @Test
  void conditionsAndLimitsNarrowAQuery() {
    assertEquals(
        List.of("apia"),
        Run.of("query", db, "cities", "within", PACIFIC, "--where", "people=35974", "--format=ids")
            .lines());
    assertEquals(
        List.of("1"),
        Run.of("query", db, "cities", "within", PACIFIC, "--limit", "1", "--count").lines());
  }

  @Test
  void aMistypedLayerOrPropertyGetsASuggestion() {
    Run.of("query", db, "citeis", "within", PACIFIC).assertRefused(1, "did you mean 'cities'?");
    Run.of("query", db, "cities", "within", PACIFIC, "--where", "nmae=Suva")
        .assertRefused(0, "warning", "did you mean 'name'?");
  }

  @Test
  void nearestGivesFeaturesInOrderOfDistance() {
    assertEquals(
        List.of("nuku", "suva", "apia"),
        Run.of("nearest", db, "cities", "-176", "-21", "-k3", "--format", "ids").lines());
    assertEquals(
        List.of("nuku", "suva"),
        Run.of("nearest", db, "cities", "-176,-21", "--distance", "700km", "--format", "ids")
            .lines());
  }

  @Test
  void aJoinPrintsTwoIdsWithATabBetweenThem() {
    assertEquals(
        List.of("apia\tpacific", "suva\tpacific"),
        Run.of("join", db, "cities", "within", "regions", "--format", "ids").sorted());
    assertEquals(List.of("4"), Run.of("join", db, "cities", "equals", "cities", "--count").lines());
  }

  @Test
  void aTableIsAlignedOnATerminalAndHasTabsInAPipe() {
    assertEquals(
        """
        id     key    name    people  geometry
        suva   suva   Suva     93970  POINT(178.44 -18.13)
        tokyo  tokyo  東京  14000000  POINT(139.75 35.69)
        """,
        Run.with("", true, "get", db, "cities", "suva", "tokyo").out());
    assertEquals(
        "suva\tsuva\tSuva\t93970\tPOINT(178.44 -18.13)",
        Run.of("get", db, "cities", "suva").lines().get(1));
  }

  @Test
  void storedTextCannotBreakARowOrSteerTheTerminal() {
    List<String> lines = Run.with("", true, "get", db, "regions", "pacific").lines();
    assertEquals(2, lines.size());
    assertTrue(lines.get(1).contains("line\\nbreak\\u001b[2J"), lines.get(1));
  }

  @Test
  void resultsWrittenToAFileLoadAgain() {
    for (String extension : List.of("geojson", "ndjson", "csv", "tsv", "fgb", "gpkg")) {
      Path file = folder.resolve("found." + extension);
      Path copy = folder.resolve(extension + ".terrella");
      Run.of("query", db, "cities", "within", PACIFIC, "--output", file).lines();
      Run.of("load", copy, "found", file, "--id", "name").lines();
      assertEquals(
          List.of("Apia", "Suva"), Run.of("export", copy, "found", "--format", "ids").lines());
    }
  }
}
