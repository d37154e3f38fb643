package dev.terrella.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.FeatureSource;
import dev.terrella.Layer;
import dev.terrella.Window;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A database, a server that reads it as another process would, and a client. */
final class Site implements AutoCloseable {
  static final FeatureServer.Options ANY_PORT = FeatureServer.Options.DEFAULT.withPort(0);
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final Database writer;
  final Database reader;
  final FeatureServer server;

  record Reply(HttpResponse<String> response) {
    int status() {
      return response.statusCode();
    }

    String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }

    JsonNode json() {
      try {
        return new ObjectMapper().readTree(response.body());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    JsonNode ok() {
      assertEquals(200, status(), response.body());
      return json();
    }

    void assertRefused(int status, String words) {
      assertEquals(status, status(), response.body());
      assertTrue(json().get("description").asText().contains(words), response.body());
    }
  }

  Site(Path folder, FeatureServer.Options options) {
    writer = Database.open(folder.resolve("test.terrella"));
    writer.load("empty", FeatureSource.of(List.of()));
    reader = Database.openReadOnly(writer.path());
    server = FeatureServer.start(reader, options);
  }

  static Feature point(Object id, double lon, double lat, Map<String, ?> properties) {
    FeatureId key = id instanceof Integer number ? FeatureId.of(number) : FeatureId.of((String) id);
    return Feature.of(key, Window.point(lon, lat).geometry(), properties);
  }

  /** Loads "grid": 2,520 points, 5° apart, with their number, a name and a day. */
  Layer loadGrid() {
    List<Feature> points = new ArrayList<>();
    for (int n = 0; n < 72 * 35; n++) {
      int row = n / 72;
      Map<String, ?> properties =
          new TreeMap<>(
              Map.of("n", n, "name", "p" + n % 7, "day", LocalDate.of(2020, 1, 1).plusDays(n)));
      points.add(point(n, -177.5 + 5 * (n % 72), -85 + 5 * row, properties));
    }
    return load("grid", points);
  }

  Layer load(String name, List<Feature> features) {
    writer.load(name, FeatureSource.of(features));
    return writer.layer(name);
  }

  static String encoded(String... namesAndValues) {
    StringJoiner all = new StringJoiner("&");
    for (int i = 0; i < namesAndValues.length; i += 2) {
      all.add(namesAndValues[i] + "=" + URLEncoder.encode(namesAndValues[i + 1], UTF_8));
    }
    return all.toString();
  }

  HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(server.uri().resolve(URI.create(path)));
  }

  Reply get(String path, String... namesAndValues) {
    return send(request(path + (namesAndValues.length == 0 ? "" : "?" + encoded(namesAndValues))));
  }

  Reply post(String path, String... namesAndValues) {
    return send(request(path).POST(HttpRequest.BodyPublishers.ofString(encoded(namesAndValues))));
  }

  Reply send(HttpRequest.Builder request) {
    try {
      return new Reply(CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString()));
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Sends a request as it is written, and reads nothing. */
  Socket open(String line, String... headers) throws IOException {
    Socket socket = new Socket(server.uri().getHost(), server.uri().getPort());
    socket.setSoTimeout(20_000);
    socket
        .getOutputStream()
        .write(
            (line + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n").getBytes(UTF_8));
    return socket;
  }

  int status(String line, String... headers) throws IOException {
    try (Socket socket = open(line, headers)) {
      return status(socket);
    }
  }

  static int status(Socket socket) throws IOException {
    return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
  }

  static void await(String what, BooleanSupplier condition) {
    for (long end = System.nanoTime() + 20_000_000_000L; !condition.getAsBoolean(); ) {
      assertTrue(System.nanoTime() < end, "gave up waiting for " + what);
      LockSupport.parkNanos(10_000_000);
    }
  }

  /** Returns a program on the PATH, or skips the test and says so. */
  static Path program(String... names) {
    for (String name : names) {
      for (String folder : System.getenv("PATH").split(File.pathSeparator, -1)) {
        if (Files.isExecutable(Path.of(folder, name))) {
          return Path.of(folder, name);
        }
      }
    }
    String reason = "Skipped: the tests that need " + names[0] + ", which is not on the PATH";
    System.err.println(reason);
    return org.junit.jupiter.api.Assumptions.abort(reason);
  }

  @Override
  public void close() {
    server.close();
    reader.close();
    writer.close();
  }
}
