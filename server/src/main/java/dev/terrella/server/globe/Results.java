package dev.terrella.server.globe;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.Layer;
import dev.terrella.Nearest;
import dev.terrella.Page;
import dev.terrella.Query;
import dev.terrella.formats.FeatureFiles;
import dev.terrella.formats.Format;
import dev.terrella.server.http.Exchange;
import dev.terrella.server.http.Parameters;
import dev.terrella.server.json.GeoJson;
import dev.terrella.server.json.Json;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sends a question's features: some rows for the table, or all as a file. */
final class Results {
  private static final int ROWS = 100;

  private Results() {}

  static void sendRows(Exchange exchange, Question question) throws IOException {
    List<Feature> rows;
    String next = null;
    if (question.isNearest()) {
      try (Stream<Feature> found =
          neighbours(question.layer, question.nearest().withoutGeometry())) {
        rows = found.toList();
      }
    } else {
      Query query = question.query().withoutGeometry().limit(ROWS);
      String cursor = question.form.get("cursor");
      Page<Feature> page = question.layer.page(cursor == null ? query : query.after(cursor));
      rows = page.results();
      next = page.next().orElse(null);
    }
    GeoJson.writeCollection(
        exchange.reply(GeoJson.TYPE),
        Json.object(
            "next",
            next,
            "distanceName",
            question.isNearest() ? distanceName(question.layer) : null),
        () ->
            rows.stream()
                .map(row -> Feature.of(FeatureId.of(Keys.of(row.id())), null, row.properties())));
  }

  static void sendFile(Exchange exchange, Question question) {
    String extension = question.form.choice("format", List.of("geojson", "csv"));
    boolean csv = extension.equals("csv");
    String name = Parameters.encode(question.layer.name() + "." + extension).replace("*", "%2A");
    exchange.header("Content-Disposition", "attachment; filename*=UTF-8''" + name);
    FeatureFiles.write(
        exchange.reply(csv ? "text/csv;charset=utf-8" : GeoJson.TYPE),
        csv ? Format.CSV : Format.GEOJSON,
        () ->
            question.isNearest()
                ? neighbours(question.layer, question.nearest())
                : question.layer.features(question.query()));
  }

  /** Returns a name that no property has. */
  private static String distanceName(Layer layer) {
    String name = "distance_m";
    while (layer.properties().containsKey(name)) {
      name = "_" + name;
    }
    return name;
  }

  private static Stream<Feature> neighbours(Layer layer, Nearest nearest) {
    String name = distanceName(layer);
    return layer
        .features(nearest)
        .map(
            neighbour -> {
              Feature feature = neighbour.value();
              Map<String, @Nullable Object> properties = new LinkedHashMap<>();
              properties.put(name, Math.round(neighbour.metres() * 1000) / 1000.0);
              properties.putAll(feature.properties());
              return Feature.of(feature.id(), feature.geometry(), properties)
                  .withRules(feature.rules());
            });
  }
}
