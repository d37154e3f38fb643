package dev.terrella.server.globe;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.Construct;
import dev.terrella.Distance;
import dev.terrella.Earth;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.Layer;
import dev.terrella.ShapeRules;
import dev.terrella.Window;
import dev.terrella.formats.Format;
import dev.terrella.formats.ReadOptions;
import dev.terrella.formats.Windows;
import dev.terrella.server.http.Exchange;
import dev.terrella.server.http.Parameters;
import dev.terrella.server.http.Refusal;
import dev.terrella.server.json.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.Polygonal;

/** Sends the outline of a shape that was typed, drawn or dropped, or of a feature, for drawing. */
final class Outlines {
  /** About a centimetre. */
  private static final int DECIMALS = 7;

  /** A shape with more vertices is thinned to about so many. */
  private static final int MOST_VERTICES = 50_000;

  private Outlines() {}

  static void sendShape(Exchange exchange) throws IOException {
    Parameters form = exchange.form();
    // Reading a shape is work like any query, so it waits its turn.
    exchange.snapshot();
    String file = form.get("file");
    String text =
        file == null ? form.required("shape") : wellKnownText(file, form.required("shape"));
    send(exchange, file == null ? null : text, Windows.parse(text));
  }

  static void sendFeature(Exchange exchange) throws IOException {
    Layer layer = exchange.layer(exchange.query().required("layer"));
    FeatureId id = Keys.id(exchange.query().required("id"));
    Feature feature =
        layer
            .get(id)
            .orElseThrow(() -> Refusal.notFound(layer.name() + " has no feature '" + id + "'"));
    Geometry geometry = feature.geometry();
    send(
        exchange,
        null,
        Window.of(
            geometry == null ? new GeometryFactory().createPoint() : geometry, feature.rules()));
  }

  /** Each part has a sketch of its own, since parts may overlap. */
  private static void send(Exchange exchange, @Nullable String text, Window window)
      throws IOException {
    Geometry whole = window.geometry();
    boolean seamed = hasSeam(whole);
    // A seamed area is sent twice: as rings to fill, and as its true edges.
    int most = seamed ? MOST_VERTICES / 2 : MOST_VERTICES;
    boolean isLarge = whole.getNumPoints() > most;
    Distance tolerance = Distance.ofMetres(isLarge ? window.lengthMetres(Earth.SPHERE) / most : 0);
    List<Object> parts = new ArrayList<>();
    whole.apply(
        (GeometryFilter)
            part -> {
              exchange.checkStop();
              if (!(part instanceof GeometryCollection)) {
                Window own =
                    whole instanceof GeometryCollection ? Window.of(part, window.rules()) : window;
                Map<String, Object> sketch = Views.json(own.sketch(tolerance), DECIMALS);
                sketch.put("seamed", seamed);
                parts.add(sketch);
              }
            });
    if (seamed) {
      parts.add(Views.json(Window.of(Construct.boundary(window)).sketch(tolerance), DECIMALS));
    }
    Optional<Object> box =
        Construct.extent(window).map(to -> List.of(to.west(), to.south(), to.east(), to.north()));
    exchange.replyJson(
        Json.TYPE, Json.object("text", text, "bbox", box.orElse(null), "parts", parts));
  }

  /** Tells whether an area's rings may run along 180° where it has no edge, as a box's do. */
  private static boolean hasSeam(Geometry whole) {
    Coordinate[] at = whole instanceof Polygonal ? whole.getCoordinates() : new Coordinate[0];
    for (int i = 1; i < at.length; i++) {
      if (Math.abs(at[i - 1].x) == 180 && Math.abs(at[i].x) == 180) {
        return true;
      }
    }
    return false;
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
    // Text has no place for rules, so a shape that has others is redrawn by the default ones.
    boolean plain = window.rules().equals(ShapeRules.DEFAULT);
    return Windows.toText(plain ? window.geometry() : Construct.valid(window));
  }
}
