package dev.terrella.server.features;

import static dev.terrella.server.json.Json.object;

import dev.terrella.server.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The API's definition in OpenAPI 3.0. */
final class OpenApi {
  static final String BY_PROPERTY = "NAME=VALUE keeps the features whose property has that value.";

  private static final Map<String, String> REFUSALS =
      new TreeMap<>(
          Map.of(
              "400", "A parameter is unknown, or its value is wrong.",
              "403", "The Host header does not name this server.",
              "404", "There is no such layer or feature.",
              "414", "The address is too long.",
              "431", "The headers are too long.",
              "500", "The server failed.",
              "503", "The server is busy, or the query reached its time limit."));

  private OpenApi() {}

  static Object document(String root, String title) {
    Map<String, Object> paths = new LinkedHashMap<>();
    for (Resource resource : Resource.values()) {
      paths.put(resource.template, object("get", operation(resource)));
    }
    Object text = object("type", "string");
    Object exception =
        object(
            "type",
            "object",
            "required",
            List.of("code"),
            "properties",
            object("code", text, "description", text));
    return object(
        "openapi", "3.0.3",
        "info", object("title", title, "version", "1.0.0"),
        "servers", List.of(object("url", root)),
        "paths", paths,
        "components",
            object("parameters", parameters(), "schemas", object("exception", exception)));
  }

  private static Object parameters() {
    Map<String, Object> all = new LinkedHashMap<>();
    for (Parameter parameter : Parameter.values()) {
      all.put(
          parameter.word, inQuery(parameter.word, parameter.description, parameter.schema, false));
    }
    return all;
  }

  private static Object inQuery(String name, String description, Object schema, boolean explode) {
    return object(
        "name",
        name,
        "in",
        "query",
        "description",
        description,
        "required",
        false,
        "style",
        "form",
        "explode",
        explode,
        "schema",
        schema);
  }

  private static Object operation(Resource resource) {
    List<Object> parameters = new ArrayList<>();
    for (String segment : resource.segments) {
      if (Resource.isVariable(segment)) {
        String name = segment.substring(1, segment.length() - 1);
        parameters.add(
            object(
                "name", name, "in", "path", "required", true, "schema", object("type", "string")));
      }
    }
    for (Parameter parameter : resource.parameters()) {
      parameters.add(object("$ref", "#/components/parameters/" + parameter.word));
    }
    if (resource == Resource.ITEMS) {
      Object anyNames = object("type", "object", "additionalProperties", true);
      parameters.add(inQuery("by-property", BY_PROPERTY, anyNames, true));
    }
    return object(
        "operationId",
        "get_" + resource.name().toLowerCase(Locale.ROOT),
        "summary",
        resource.summary,
        "parameters",
        parameters,
        "responses",
        responses(resource));
  }

  private static Object responses(Resource resource) {
    Map<String, Object> content = object(resource.type, object("schema", object("type", "object")));
    if (resource.hasHtml()) {
      content.put("text/html", object("schema", object("type", "string")));
    }
    Map<String, Object> responses =
        object("200", object("description", resource.summary, "content", content));
    Object exception =
        object(Json.TYPE, object("schema", object("$ref", "#/components/schemas/exception")));
    REFUSALS.forEach(
        (status, reason) ->
            responses.put(status, object("description", reason, "content", exception)));
    return responses;
  }
}
