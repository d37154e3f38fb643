package dev.terrella.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Notices;
import dev.terrella.formats.value.JsonReader;
import dev.terrella.formats.value.JsonSyntaxError;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells GeoJSON, TopoJSON and Esri JSON apart, by the names in the start of a document. */
final class JsonDialect {
  private static final Set<String> OF_TOPOJSON = Set.of("arcs", "objects");
  private static final Set<String> OF_GEOJSON = Set.of("properties", "coordinates", "place");

  /** GeoJSON may have these as foreign members, so they decide only if nothing else does. */
  private static final Set<String> OF_ESRI =
      Set.of(
          ("attributes rings paths points curveRings curvePaths x xmin spatialReference geometryType"
                  + " objectIdFieldName displayFieldName fieldAliases fields error")
              .split(" ", -1));

  private final JsonReader json;
  private Format likeliest = Format.GEOJSON;

  private JsonDialect(String head) {
    json = new JsonReader(head.getBytes(UTF_8), Notices.unheard());
  }

  static Format of(String head) {
    JsonDialect dialect = new JsonDialect(head);
    Format sure;
    try {
      sure = dialect.ofObject(0);
    } catch (JsonSyntaxError | BadRow endOfTheHead) {
      sure = null;
    }
    return sure != null ? sure : dialect.likeliest;
  }

  /**
   * Looks at the document, its first feature and that one's geometry, until a "type" or a feature
   * tells.
   */
  private @Nullable Format ofObject(int depth) {
    json.expect('{');
    for (boolean more = !json.take('}'); more; more = json.more('}')) {
      String name = json.name();
      if (name.equals("type") && json.peek() == '"') {
        return "Topology".equals(json.value(0)) ? Format.TOPOJSON : Format.GEOJSON;
      } else if (OF_TOPOJSON.contains(name)) {
        likeliest = Format.TOPOJSON;
      } else if (OF_ESRI.contains(name)) {
        likeliest = Format.ESRIJSON;
      } else if (OF_GEOJSON.contains(name) && depth > 0) {
        return Format.GEOJSON;
      } else if (depth < 2
          && (name.equals("geometry") || (name.equals("features") && json.take('[')))
          && json.peek() == '{') {
        return ofObject(depth + 1);
      }
      json.skip();
    }
    return null;
  }
}
