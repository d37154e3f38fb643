package dev.terrella.server.features;

import static dev.terrella.server.json.Json.object;

import dev.terrella.Spelling;
import dev.terrella.server.http.Limits;
import dev.terrella.server.http.Refusal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Every parameter of the API. Both the OpenAPI document and the check of a request read this. */
enum Parameter {
  F("f", "The format. Only the landing page and this definition have html.", words("json", "html")),
  FLAT(
      "flat",
      "Redraws shapes for a flat map: cut at the antimeridian, with long arcs followed.",
      object("type", "boolean", "default", false)),
  PROPERTIES("properties", "Gives only these properties.", texts()),
  SKIP_GEOMETRY("skipGeometry", "Gives no geometry.", object("type", "boolean", "default", false)),
  LIMIT(
      "limit",
      "The most features in a page. More than the maximum is taken as the maximum.",
      object(
          "type",
          "integer",
          "minimum",
          1,
          "maximum",
          Limits.PAGE_FEATURES,
          "default",
          Selection.DEFAULT_LIMIT)),
  OFFSET(
      "offset",
      "Skips so many features. Next links are cheaper.",
      object("type", "integer", "minimum", 0, "default", 0)),
  CURSOR("cursor", "Where a page starts, as a next link gives it.", object("type", "string")),
  BBOX(
      "bbox",
      "West, south, east and north, which cross the antimeridian if west is greater than east."
          + " Heights are ignored. Features with no geometry match too.",
      object(
          "type", "array",
          "oneOf",
              List.of(object("minItems", 4, "maxItems", 4), object("minItems", 6, "maxItems", 6)),
          "items", object("type", "number"))),
  DATETIME(
      "datetime",
      "A time, or two around a slash, of which one may be '..'. A feature lasts from the first to"
          + " the last of its dates and times. Features with none match too.",
      object("type", "string")),
  FILTER("filter", "A condition in CQL2.", object("type", "string")),
  FILTER_LANG("filter-lang", "The filter's encoding.", words("cql2-text", "cql2-json")),
  FILTER_CRS(
      "filter-crs",
      "The filter's coordinate system, which can only be CRS84.",
      object("type", "string", "format", "uri-reference")),
  SORTBY("sortby", "Orders by these properties, each descending if a minus leads it.", texts());

  /** A client such as GDAL repeats the parameters of the address it was given in every request. */
  static final Set<Parameter> OF_ANY = EnumSet.of(F, FLAT);

  static final Set<Parameter> OF_ITEM = EnumSet.range(F, SKIP_GEOMETRY);
  static final Set<Parameter> OF_ITEMS = EnumSet.allOf(Parameter.class);

  final String word;
  final String description;

  @SuppressWarnings("ImmutableEnumChecker") // It is only read.
  final Map<String, Object> schema;

  Parameter(String word, String description, Map<String, Object> schema) {
    this.word = word;
    this.description = description;
    this.schema = schema;
  }

  private static Map<String, Object> words(String... choices) {
    return object("type", "string", "enum", List.of(choices), "default", choices[0]);
  }

  private static Map<String, Object> texts() {
    return object("type", "array", "items", object("type", "string"));
  }

  static boolean isOneOf(Set<Parameter> known, String name) {
    for (Parameter parameter : known) {
      if (parameter.word.equals(name)) {
        return true;
      }
    }
    return false;
  }

  static Refusal unknown(String name, Set<Parameter> known, Set<String> properties) {
    List<String> words = new ArrayList<>(properties);
    known.forEach(parameter -> words.add(parameter.word));
    return Refusal.badRequest("unknown parameter '" + name + "'" + Spelling.hint(words, name));
  }
}
