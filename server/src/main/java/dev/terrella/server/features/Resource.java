package dev.terrella.server.features;

import dev.terrella.server.http.Parameters;
import dev.terrella.server.http.Refusal;
import dev.terrella.server.json.GeoJson;
import dev.terrella.server.json.Json;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Every path of the API. Both the OpenAPI document and the routing read this. */
enum Resource {
  LANDING_PAGE("/", Json.TYPE, "Links to the rest. A browser gets the globe."),
  CONFORMANCE("/conformance", Json.TYPE, "The conformance classes that the server meets."),
  DEFINITION("/api", "application/vnd.oai.openapi+json;version=3.0", "This definition."),
  COLLECTIONS("/collections", Json.TYPE, "The layers."),
  COLLECTION("/collections/{collectionId}", Json.TYPE, "One layer, with its extent."),
  QUERYABLES(
      "/collections/{collectionId}/queryables",
      "application/schema+json",
      "What a filter or an order may name."),
  SCHEMA(
      "/collections/{collectionId}/schema",
      "application/schema+json",
      "The properties of the layer's features, with their types."),
  ITEMS("/collections/{collectionId}/items", GeoJson.TYPE, "A page of features."),
  ITEM("/collections/{collectionId}/items/{featureId}", GeoJson.TYPE, "One feature.");

  final String template;
  final String type;
  final String summary;

  @SuppressWarnings("ImmutableEnumChecker") // Stream.toList is immutable.
  final List<String> segments;

  Resource(String template, String type, String summary) {
    this.template = template;
    this.type = type;
    this.summary = summary;
    segments = Stream.of(template.split("/", -1)).filter(part -> !part.isEmpty()).toList();
  }

  static Resource at(List<String> path) {
    for (Resource resource : values()) {
      if (resource.matches(path)) {
        return resource;
      }
    }
    throw Refusal.notFound("there is nothing at this address; see /api");
  }

  static boolean isVariable(String segment) {
    return segment.startsWith("{");
  }

  private boolean matches(List<String> path) {
    boolean same = path.size() == segments.size();
    for (int i = 0; same && i < path.size(); i++) {
      same = isVariable(segments.get(i)) || segments.get(i).equals(path.get(i));
    }
    return same;
  }

  boolean hasHtml() {
    return this == LANDING_PAGE || this == DEFINITION;
  }

  Set<Parameter> parameters() {
    return this == ITEMS ? Parameter.OF_ITEMS : this == ITEM ? Parameter.OF_ITEM : Parameter.OF_ANY;
  }

  /** Returns the address, with values for the variables in their order. */
  String href(String root, String... values) {
    StringBuilder href = new StringBuilder(root);
    int next = 0;
    for (String segment : segments) {
      href.append('/').append(isVariable(segment) ? Parameters.encode(values[next++]) : segment);
    }
    return segments.isEmpty() ? root + "/" : href.toString();
  }

  Map<String, Object> link(String relation, String root, String... values) {
    return linkTo(relation, href(root, values));
  }

  Map<String, Object> linkTo(String relation, String href) {
    return Json.object("href", href, "rel", relation, "type", type);
  }

  Map<String, Object> htmlLink(String relation, String root) {
    return Json.object("href", href(root) + "?f=html", "rel", relation, "type", "text/html");
  }
}
