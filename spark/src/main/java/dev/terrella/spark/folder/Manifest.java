package dev.terrella.spark.folder;

import static java.util.Objects.requireNonNull;

import dev.terrella.sql.value.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/**
 * What a folder holds at one commit. A file that it does not list is no part of it.
 *
 * @param layer the name of the layer in each part
 * @param idBlocks how many blocks of numbered ids have been given out
 */
public record Manifest(String layer, List<Field> fields, List<Part> parts, long idBlocks) {
  private static final long FORMAT = 1;

  String toJson() {
    Stream<String> columns =
        fields.stream()
            .filter(field -> field.property() != null)
            .map(
                field ->
                    "{\"name\":"
                        + Json.text(field.property())
                        + ",\"type\":"
                        + field.type().json()
                        + "}");
    return ("{\"format\":" + FORMAT + ",\"layer\":" + Json.text(layer))
        + (",\"id\":" + fields.get(0).type().json() + ",\"idBlocks\":" + idBlocks)
        + columns.collect(Collectors.joining(",\n", ",\n\"properties\":[\n", "]"))
        + parts.stream()
            .map(Part::toJson)
            .collect(Collectors.joining(",\n", ",\n\"parts\":[\n", "]}\n"));
  }

  static Manifest parse(String text) {
    Object json = Json.parse(text);
    long format = member(json, "format", Long.class);
    if (format != FORMAT) {
      throw new IllegalArgumentException(
          "it has format " + format + ", which needs a later Terrella");
    }
    Map<String, DataType> properties = new LinkedHashMap<>();
    for (Object property : list(json, "properties")) {
      properties.put(member(property, "name", String.class), type(property, "type"));
    }
    return new Manifest(
        member(json, "layer", String.class),
        Field.table(type(json, "id"), properties),
        list(json, "parts").stream().map(Part::fromJson).toList(),
        member(json, "idBlocks", Long.class));
  }

  private static DataType type(@Nullable Object json, String name) {
    return DataType.fromJson(Json.text(member(json, name, Object.class)));
  }

  static List<?> list(@Nullable Object json, String name) {
    return member(json, name, List.class);
  }

  static <T> T member(@Nullable Object json, String name, Class<T> type) {
    if (json instanceof Map<?, ?> members && type.isInstance(members.get(name))) {
      return type.cast(requireNonNull(members.get(name)));
    }
    throw new IllegalArgumentException("it lacks a proper \"" + name + "\"");
  }
}
