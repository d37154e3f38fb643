package dev.terrella.server.features;

import static dev.terrella.server.json.Json.object;

import dev.terrella.Layer;
import dev.terrella.PropertyType;
import dev.terrella.server.json.GeoJson;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Describes a layer's properties in JSON Schema. */
final class Schemas {
  private Schemas() {}

  static Object of(Resource resource, String root, Layer layer) {
    Map<String, Object> properties = new LinkedHashMap<>();
    layer.properties().forEach((name, types) -> properties.put(name, property(types)));
    properties.putIfAbsent(
        GeoJson.geometryName("geometry", properties.keySet()),
        object("format", "geometry-any", "x-ogc-role", "primary-geometry"));
    if (resource == Resource.QUERYABLES) {
      properties.putIfAbsent(
          "id", object("type", List.of("integer", "string"), "x-ogc-role", "id"));
    }
    return object(
        "$schema",
        "https://json-schema.org/draft/2020-12/schema",
        "$id",
        resource.href(root, layer.name()),
        "title",
        layer.name(),
        "type",
        "object",
        "properties",
        properties,
        "additionalProperties",
        false);
  }

  private static Object property(Set<PropertyType> held) {
    Set<String> types = new LinkedHashSet<>();
    for (PropertyType type : held) {
      types.addAll(
          switch (type) {
            case INTEGER -> List.of(held.contains(PropertyType.DECIMAL) ? "number" : "integer");
            case DECIMAL -> List.of("number");
            case BOOLEAN -> List.of("boolean");
            case NESTED -> List.of("array", "object");
            case TEXT, DATE, DATE_TIME, UUID, BYTES -> List.of("string");
          });
    }
    return object(
        "type", types.isEmpty() ? "string" : types.size() == 1 ? types.iterator().next() : types,
        "format", held.size() == 1 ? format(held.iterator().next()) : null);
  }

  private static @Nullable String format(PropertyType type) {
    return switch (type) {
      case DATE -> "date";
      case DATE_TIME -> "date-time";
      case UUID -> "uuid";
      case TEXT, INTEGER, DECIMAL, BOOLEAN, NESTED, BYTES -> null;
    };
  }
}
