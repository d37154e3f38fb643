package dev.terrella.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.TerrellaException;
import dev.terrella.server.http.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafetyTest {
  private static final String HOST = "Host: localhost";

  /** On 20,000 features with the slow text, it takes minutes to find that nothing passes. */
  private static final String SLOW_FILTER =
      IntStream.range(1, 300)
          .mapToObj(i -> "ACCENTI(text) LIKE '%" + i + "'")
          .collect(Collectors.joining(" OR "));

  private static final String SLOW_TEXT = "é".repeat(300);

  @TempDir Path folder;

  private static void loadMany(Site site, int count, String text) {
    site.load(
        "many",
        IntStream.range(0, count)
            .mapToObj(n -> Site.point(n, n % 360 - 180, n % 89, Map.of("n", n, "text", text)))
            .toList());
  }

  @Test
  void itListensOnLoopbackAndAnswersOnlyToItsOwnNames() throws IOException {
    assertThrows(
        IllegalArgumentException.class,
        () -> Site.ANY_PORT.withAllowedHosts(List.of("http://maps.test")));
    try (Site site = new Site(folder, Site.ANY_PORT.withAllowedHosts(List.of("Maps.test")))) {
      assertEquals("127.0.0.1", site.server.uri().getHost());
      assertFalse(site.server.isExposed());
      for (String host : List.of("localhost:1", "127.0.0.1", "[::1]:80", "MAPS.test")) {
        assertEquals(200, site.status("GET /collections", "Host: " + host), host);
      }
      for (String host : List.of("other.test", "localhost.other.test", "127.0.0.1.other.test")) {
        assertEquals(403, site.status("GET /collections", "Host: " + host), host);
      }
    }
  }

  @Test
  void aPortThatIsTakenIsNamed() {
    try (Site site = new Site(folder, Site.ANY_PORT)) {
      int port = site.server.uri().getPort();
      TerrellaException taken =
          assertThrows(
              TerrellaException.class,
              () -> FeatureServer.start(site.reader, Site.ANY_PORT.withPort(port)));
      assertTrue(taken.getMessage().contains("port " + port), taken.getMessage());
    }
  }

  @Test
  void anotherSitesPageMayReadOnlyIfAllowedAndMayNeverPost() {
    String allow = "Access-Control-Allow-Origin";
    try (Site site = new Site(folder, Site.ANY_PORT)) {
      Site.Reply reply = site.send(site.request("/collections").header("Origin", "https://a.test"));
      assertEquals("", reply.header(allow));
      assertTrue(reply.header("Content-Security-Policy").startsWith("default-src 'none'"));
      site.writer.dropLayer("empty");
    }
    try (Site site =
        new Site(folder, Site.ANY_PORT.withAllowedOrigins(List.of("https://a.test")))) {
      assertEquals(
          "https://a.test",
          site.send(site.request("/").header("Origin", "https://a.test")).header(allow));
      assertEquals(
          "", site.send(site.request("/").header("Origin", "https://b.test")).header(allow));
      site.send(
              site.request("/globe/shape")
                  .header("Origin", "https://a.test")
                  .POST(HttpRequest.BodyPublishers.ofString("shape=1,2")))
          .assertRefused(403, "own page");
    }
  }

  @Test
  void sizesAndDepthsPastTheLimitsAreRefused() throws IOException {
    try (Site site = new Site(folder, Site.ANY_PORT)) {
      loadMany(site, Limits.PAGE_FEATURES + 1, "");
      String items = "/collections/many/items";

      assertEquals(
          Limits.PAGE_FEATURES, site.get(items, "limit", "20000").ok().get("features").size());
      site.get(items, "filter", "(".repeat(5000) + "n=1" + ")".repeat(5000))
          .assertRefused(400, "100");
      assertEquals(
          414, site.status("GET " + items + "?filter=" + "n".repeat(Limits.HEAD_BYTES), HOST));
      assertEquals(
          413,
          site.status("POST /globe/shape", HOST, "Content-Length: " + (Limits.BODY_BYTES + 1)));
      assertEquals(411, site.status("POST /globe/shape", HOST, "Transfer-Encoding: chunked"));
    }
  }

  @Test
  void aQueryEndsAtTheTimeLimit() {
    try (Site site = new Site(folder, Site.ANY_PORT.withTimeLimit(Duration.ofMillis(100)))) {
      loadMany(site, 20_000, SLOW_TEXT);
      site.get("/collections/many/items", "filter", SLOW_FILTER)
          .assertRefused(503, "time limit of 0.1 s");
      assertEquals(0, site.reader.openSnapshots());
    }
  }

  @Test
  void aQueryEndsWhenItsClientGoesAwayOrTheServerCloses() throws IOException {
    try (Site site = new Site(folder, Site.ANY_PORT.withTimeLimit(Duration.ofHours(1)))) {
      loadMany(site, 20_000, SLOW_TEXT);
      String slow = "GET /collections/many/items?" + Site.encoded("filter", SLOW_FILTER);
      Socket leaving = site.open(slow, HOST);
      Site.await("the query to start", () -> site.reader.openSnapshots() > 0);
      leaving.close();
      Site.await("the query to end", () -> site.reader.openSnapshots() == 0);

      Socket staying = site.open(slow, HOST);
      Site.await("the query to start", () -> site.reader.openSnapshots() > 0);
      site.server.close();
      assertEquals(0, site.reader.openSnapshots());
      staying.close();
    }
  }

  @Test
  void clientsPastTheLimitAreTurnedAwayAndThoseThatLeaveFreeTheirPlaces() throws IOException {
    try (Site site = new Site(folder, Site.ANY_PORT)) {
      loadMany(site, 2000, "x".repeat(16_000));
      List<Socket> clients = new ArrayList<>();
      // These never read their 32 MB, so each keeps its turn.
      for (int i = 0; i < Limits.RUNNING; i++) {
        clients.add(site.open("GET /collections/many/items?limit=2000", HOST));
        assertEquals(200, Site.status(clients.get(i)));
      }
      List<Socket> waiting = new ArrayList<>();
      for (int i = 0; i <= Limits.WAITING; i++) {
        waiting.add(site.open("GET /collections/many", HOST));
      }
      Site.await("a refusal", () -> waiting.stream().anyMatch(SafetyTest::hasReply));
      assertEquals(200, site.get("/conformance").status());

      for (Socket client : clients) {
        client.close();
      }
      Map<Integer, Integer> statuses = new TreeMap<>();
      for (Socket client : waiting) {
        statuses.merge(Site.status(client), 1, Integer::sum);
        client.close();
      }
      assertEquals(Map.of(200, Limits.WAITING, 503, 1), statuses);
      Site.await("every snapshot to be freed", () -> site.reader.openSnapshots() == 0);
    }
  }

  private static boolean hasReply(Socket socket) {
    try {
      return socket.getInputStream().available() > 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
