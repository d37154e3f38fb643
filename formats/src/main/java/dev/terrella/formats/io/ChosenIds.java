package dev.terrella.formats.io;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives a feature the id that the user chose, or none, in place of the file's own. */
final class ChosenIds {
  private ChosenIds() {}

  /** Takes the id from a property, or with no field leaves the feature to be numbered. */
  static Feature apply(Feature feature, @Nullable String field) {
    if (field == null && !feature.hasId()) {
      return feature;
    }
    Map<String, @Nullable Object> properties =
        feature.hasId() ? withOwnId(feature) : feature.properties();
    return field == null
        ? Feature.withoutId(feature.geometry(), properties)
        : Feature.of(id(properties, field), feature.geometry(), properties);
  }

  /** A table keeps its column of ids by itself, but in GeoJSON an id has no name. */
  private static Map<String, @Nullable Object> withOwnId(Feature feature) {
    Object own =
        feature.id().isInteger() ? (Object) feature.id().asLong() : feature.id().toString();
    if (own.equals(feature.properties().get("id"))) {
      return feature.properties();
    }
    String name = "id";
    while (feature.properties().containsKey(name)) {
      name = "_" + name;
    }
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    properties.put(name, own);
    properties.putAll(feature.properties());
    return properties;
  }

  private static FeatureId id(Map<String, @Nullable Object> properties, String field) {
    Object value = properties.get(nameIn(properties, field));
    if (value instanceof String text && !text.isEmpty()) {
      return FeatureId.of(text);
    }
    if (value instanceof Long number) {
      return FeatureId.of(number);
    }
    if (value instanceof Number) {
      try {
        return FeatureId.of(new BigDecimal(value.toString()).longValueExact());
      } catch (ArithmeticException | NumberFormatException notALong) {
        throw new BadRow(
            "the id field '" + field + "' holds " + value + ", which is not a 64-bit integer");
      }
    }
    boolean empty = value == null || value instanceof String;
    throw new BadRow(
        "the id field '" + field + "' " + (empty ? "is empty" : "holds neither text nor a number"));
  }

  private static String nameIn(Map<String, @Nullable Object> properties, String field) {
    if (properties.containsKey(field)) {
      return field;
    }
    for (String name : properties.keySet()) {
      if (name.strip().equalsIgnoreCase(field.strip())) {
        return name;
      }
    }
    String others =
        properties.isEmpty()
            ? "the feature has no properties"
            : "its properties are " + Failures.list(List.copyOf(properties.keySet()));
    throw new BadRow("there is no id field '" + field + "'; " + others);
  }
}
