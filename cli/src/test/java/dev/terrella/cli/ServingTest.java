package dev.terrella.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.FeatureSource;
import dev.terrella.formats.Windows;
import dev.terrella.server.FeatureServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ServingTest {
  @TempDir Path folder;

  private static String read(String address) throws IOException {
    try (InputStream in = URI.create(address).toURL().openStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theServerPrintsItsAddressAndShowsAnotherProcesssCommits() throws Exception {
    Path database = folder.resolve("world.terrella");
    try (Database writer = Database.open(database)) {
      writer.load("spots", FeatureSource.of(List.of(Feature.of(1, null))));
    }
    Process server = Shell.start(folder, "terrella serve world.terrella --port 0 2> /dev/null");
    try (BufferedReader out = server.inputReader(UTF_8)) {
      String address = out.readLine();
      assertTrue(address.matches("http://127\\.0\\.0\\.1:\\d+/"), address);
      assertTrue(read(address).contains("\"title\":\"world.terrella\""));
      assertTrue(read(address + "collections/spots/items").contains("\"numberMatched\":1"));

      assertEquals(0, Run.of("put", database, "spots", 2, "POINT(1 2)").code());
      assertTrue(read(address + "collections/spots/items").contains("\"numberMatched\":2"));
    } finally {
      server.descendants().forEach(ProcessHandle::destroy);
      server.destroy();
      server.waitFor();
    }
  }

  @Test
  void theSqlThatThePageShowsGivesThePagesAnswer() throws IOException {
    Path file = folder.resolve("world.terrella");
    List<Feature> features = new ArrayList<>(List.of(Feature.of(0, null)));
    for (String shape :
        List.of(
            "POINT EMPTY",
            "POINT(180 0)",
            "POINT(0 90)",
            "LINESTRING(175 1, -160 1)",
            "POINT(-179 2)")) {
      features.add(
          Feature.of(
              FeatureId.of(features.size()),
              Windows.parse(shape).geometry(),
              Map.of("geom", features.size())));
    }
    List<String> questions =
        new ArrayList<>(List.of("filter=geom>2", "relation=nearest&shape=POINT EMPTY"));
    for (String shape : List.of("BOX(170 -9, -170 9)", "CIRCLE(180 0, 400km)", "POINT(180 0)")) {
      for (String relation :
          List.of(
              "intersects",
              "within",
              "crosses",
              "disjoint",
              "near&distance=300km",
              "nearest&k=2",
              "nearest&k=9",
              "nearest&k=9&filter=geom<4")) {
        questions.add("shape=" + shape + "&relation=" + relation);
      }
    }
    try (Database database = Database.open(file)) {
      database.load("spots", FeatureSource.of(features));
    }
    try (Database database = Database.openReadOnly(file);
        FeatureServer server =
            FeatureServer.start(database, FeatureServer.Options.DEFAULT.withPort(0))) {
      for (String question : questions) {
        String sql = ask(server, "answer", question, "\"sql\":\"(.*)\"").get(0);
        sql = sql.replace("\\u000a", " ").replace("\\u0022", "\"");
        assertEquals(
            ask(server, "rows", question, "\"id\":\"(\\d)\""),
            Run.of("sql", file, sql, "--format", "tsv")
                .out()
                .lines()
                .skip(1)
                .map(row -> row.substring(0, 1))
                .sorted()
                .toList(),
            sql);
      }
    }
  }

  /** Posts a question as the page does, and returns the sorted matches in the reply. */
  private static List<String> ask(FeatureServer server, String route, String form, String pattern)
      throws IOException {
    URLConnection post = server.uri().resolve("globe/" + route).toURL().openConnection();
    post.setDoOutput(true);
    post.getOutputStream().write(("layer=spots&" + form).getBytes(UTF_8));
    try (InputStream in = post.getInputStream()) {
      String reply = new String(in.readAllBytes(), UTF_8);
      return Pattern.compile(pattern)
          .matcher(reply)
          .results()
          .map(match -> match.group(1))
          .sorted()
          .toList();
    }
  }

  @Test
  void badFlagsAndAMissingDatabaseAreRefused() {
    Path none = folder.resolve("none.terrella");
    Run.of("serve", none, "--port", 65536).assertRefused(2, "65535");
    Run.of("serve", none, "--time-limit", 0).assertRefused(2, "time limit");
    Run.of("serve", none, "--allow-origin", "example.org/").assertRefused(2, "not an origin");
    Run.of("serve", none, "--port", 0).assertRefused(1, "none.terrella");
  }
}
