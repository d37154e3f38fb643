package dev.terrella.server.globe;

import dev.terrella.FeatureSource;
import dev.terrella.formats.FeatureFiles;
import dev.terrella.formats.Format;
import dev.terrella.formats.ReadOptions;
import dev.terrella.server.http.Exchange;
import dev.terrella.server.json.GeoJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The page's files, from a fixed list, each read once. Thread-safe. */
final class Assets {
  static final List<String> OWN =
      List.of(
          "index.html",
          "theme.css",
          "page.css",
          "icon.svg",
          "address.js",
          "answer.js",
          "api.js",
          "backdrop.js",
          "brush.js",
          "camera.js",
          "card.js",
          "dom.js",
          "drawing.js",
          "figures.js",
          "gestures.js",
          "layer.js",
          "layers.js",
          "main.js",
          "painter.js",
          "question.js",
          "readout.js",
          "table.js");

  private static final String D3 = "d3.js";
  private static final String LAND = "land.json";
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html;charset=utf-8",
          "css", "text/css;charset=utf-8",
          "js", "text/javascript;charset=utf-8",
          "svg", "image/svg+xml",
          "json", GeoJson.TYPE);

  private final Map<String, byte[]> read = new ConcurrentHashMap<>();

  /** Sends a file, or returns false if there is none of that name. */
  boolean send(Exchange exchange, String name) throws IOException {
    if (!OWN.contains(name) && !name.equals(D3) && !name.equals(LAND)) {
      return false;
    }
    exchange.query();
    String type = Objects.requireNonNull(TYPES.get(name.substring(name.indexOf('.') + 1)));
    exchange.reply(type).write(read.computeIfAbsent(name, Assets::load));
    return true;
  }

  private static byte[] load(String name) {
    String resource =
        switch (name) {
          case D3 -> "META-INF/resources/webjars/d3/7.9.0/dist/d3.min.js";
          // The land of the SVG maps, which is not worth a second copy.
          case LAND -> "dev/terrella/formats/map/land.wkt.gz";
          default -> "dev/terrella/server/globe/" + name;
        };
    try (InputStream in = Assets.class.getClassLoader().getResourceAsStream(resource)) {
      Objects.requireNonNull(in, resource);
      return name.equals(LAND) ? geoJson(in, resource) : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] geoJson(InputStream in, String name) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (FeatureSource source = FeatureFiles.read(in, name, ReadOptions.DEFAULT)) {
      FeatureFiles.write(
          out,
          Format.GEOJSON,
          () -> Stream.iterate(source.next(), Objects::nonNull, last -> source.next()));
    }
    return out.toByteArray();
  }
}
