package dev.terrella.server.globe;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.Construct;
import dev.terrella.Distance;
import dev.terrella.Earth;
import dev.terrella.Feature;
import dev.terrella.Layer;
import dev.terrella.ShapeRules;
import dev.terrella.Window;
import dev.terrella.formats.Format;
import dev.terrella.formats.ReadOptions;
import dev.terrella.formats.Windows;
import dev.terrella.server.http.Exchange;
import dev.terrella.server.http.Parameters;
import dev.terrella.server.http.Refusal;
import dev.terrella.server.json.GeoJson;
import dev.terrella.server.json.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;

/** Sends the outline of a shape that was typed, drawn or dropped, or of a feature, for drawing. */
final class Outlines {
  /** A box or a circle is drawn to this share of its perimeter. */
  private static final double TOLERANCE_SHARE = 2e-6;

  private static final int MOST_VERTICES = 10_000;

  private Outlines() {}

  static void sendShape(Exchange exchange) throws IOException {
    Parameters form = exchange.form();
    // Reading a shape is work like any query, so it waits its turn.
    exchange.snapshot();
    String file = form.get("file");
    String text =
        file == null ? form.required("shape") : wellKnownText(file, form.required("shape"));
    Window window = Windows.parse(text);
    Geometry outline = ShapeText.of(text).isMadeOfCurves() ? simplified(window, 1) : plain(window);
    send(exchange, Json.object("text", text), window, outline);
  }

  static void sendFeature(Exchange exchange) throws IOException {
    Layer layer = exchange.layer(exchange.query().required("layer"));
    Feature feature = exchange.feature(layer, exchange.query().required("id"));
    Geometry geometry = feature.geometry();
    if (geometry == null) {
      exchange.replyJson(Json.TYPE, Json.object());
      return;
    }
    Window window = Window.of(geometry, feature.rules());
    boolean isLarge = geometry.getNumPoints() > MOST_VERTICES;
    send(
        exchange,
        Json.object("id", feature.id()),
        window,
        isLarge ? simplified(window, 10) : plain(window));
  }

  private static Geometry simplified(Window window, int coarseness) {
    double metres = window.lengthMetres(Earth.WGS84) * TOLERANCE_SHARE * coarseness;
    return metres > 0 ? Construct.simplify(window, Distance.ofMetres(metres)) : plain(window);
  }

  /** Neither text nor the page has a place for rules, so a shape is redrawn by the default ones. */
  private static Geometry plain(Window window) {
    return window.rules().equals(ShapeRules.DEFAULT) ? window.geometry() : Construct.valid(window);
  }

  private static void send(
      Exchange exchange, Map<String, Object> members, Window window, Geometry outline)
      throws IOException {
    Construct.extent(window)
        .ifPresent(
            box -> members.put("bbox", List.of(box.west(), box.south(), box.east(), box.north())));
    GeoJson.writeFeature(
        exchange.reply(GeoJson.TYPE), members, Feature.withoutId(outline, Map.of()));
  }

  /**
   * Takes text alone, whose size the request's limit bounds: an archive could unpack to any size,
   * and a GeoPackage would be run by native code. Every such file holds a zero byte.
   */
  private static String wellKnownText(String name, String content) {
    if (content.indexOf(0) >= 0 || !Format.ofFileName(name).map(Format::isText).orElse(true)) {
      throw Refusal.badRequest(
          name + " is not text; drop GeoJSON, TopoJSON, WKT, KML, GPX or CSV, or use the command");
    }
    Window window =
        Windows.read(new ByteArrayInputStream(content.getBytes(UTF_8)), name, ReadOptions.DEFAULT);
    return Windows.toText(plain(window));
  }
}
