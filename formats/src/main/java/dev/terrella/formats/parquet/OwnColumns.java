package dev.terrella.formats.parquet;

import dev.terrella.ShapeRules;
import dev.terrella.formats.value.Json;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What our own exports add to GeoParquet's metadata: the column of ids, and that of each row's
 * rules where one declaration cannot serve them all.
 */
record OwnColumns(@Nullable String id, @Nullable String rules) {
  static final String KEY = "terrella";

  /** In anyone else's file, a column called id gives the ids. */
  static OwnColumns read(Map<String, String> metadata) {
    Object own = Json.parseOrKeep(metadata.getOrDefault(KEY, "{\"id\":\"id\"}"));
    return new OwnColumns(
        Json.member(own, "id") instanceof String id ? id : null,
        Json.member(own, "rules") instanceof String rules ? rules : null);
  }

  String text() {
    return "{\"id\":" + Json.text(id) + ",\"rules\":" + Json.text(rules) + "}";
  }

  static String cell(ShapeRules rules) {
    return (rules.straightEdges() ? "planar" : "spherical") + (rules.oriented() ? " oriented" : "");
  }

  static ShapeRules rules(String cell) {
    return ShapeRules.DEFAULT
        .withStraightEdges(cell.startsWith("planar"))
        .withOriented(cell.endsWith("oriented"));
  }
}
