package dev.terrella.formats.parquet;

import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.value.Json;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The column of geometries, by GeoParquet's "geo" metadata or by Parquet's own geometry types.
 *
 * @param covering the name of a column that only repeats each geometry's box, or null
 */
record GeometryColumn(
    Field field, @Nullable String crs, List<Double> extent, @Nullable Object covering) {
  private static final Set<String> USUAL_NAMES = Set.of("geometry", "geom", "wkb_geometry", "wkb");

  static GeometryColumn find(Field root, Map<String, String> metadata, @Nullable String given) {
    Object geo = Json.parseOrKeep(metadata.getOrDefault("geo", "{}"));
    if (!(geo instanceof Map)) {
      throw new BadFile("its 'geo' metadata is not a JSON object");
    }
    Field field =
        pick(
            root,
            given == null && Json.member(geo, "primary_column") instanceof String primary
                ? primary
                : given);
    Object column = Json.member(geo, "columns", field.name());
    Object encoding = Json.member(column, "encoding");
    if (!field.isBinary() || (encoding != null && !encoding.equals("WKB"))) {
      throw new BadFile(
          "column "
              + Failures.quote(field.name())
              + " is not in WKB"
              + (encoding == null
                  ? ""
                  : " but in the encoding " + Failures.quote(encoding.toString())));
    }
    List<Double> extent =
        Json.member(column, "bbox") instanceof List<?> box && box.size() == 4
            ? box.stream()
                .map(bound -> bound instanceof Number number ? number.doubleValue() : 0.0)
                .toList()
            : List.of();
    Object covering =
        Json.member(column, "covering", "bbox", "xmin") instanceof List<?> path && path.size() == 2
            ? path.get(0)
            : null;
    return new GeometryColumn(
        field,
        crs(Json.member(column, "crs"), new Meaning(field).crs(), metadata),
        extent,
        covering);
  }

  private static Field pick(Field root, @Nullable String name) {
    List<Field> fields = root.children();
    Optional<Field> found =
        name != null
            ? first(fields, field -> field.name().equals(name))
                .or(() -> first(fields, field -> field.name().equalsIgnoreCase(name)))
            : first(fields, field -> new Meaning(field).isGeometry())
                .or(
                    () ->
                        first(
                            fields,
                            field -> USUAL_NAMES.contains(field.name().toLowerCase(Locale.ROOT))));
    return found.orElseThrow(
        () ->
            new BadFile(
                (name == null
                        ? "no column is marked as geometry"
                        : "there is no column " + Failures.quote(name))
                    + "; name one that holds WKB with --geometry: "
                    + Failures.list(fields.stream().map(Field::name).toList())));
  }

  private static Optional<Field> first(List<Field> fields, Predicate<Field> test) {
    return fields.stream().filter(test).findFirst();
  }

  private static @Nullable String crs(
      @Nullable Object inGeo, String inType, Map<String, String> metadata) {
    if (inGeo != null) {
      return inGeo instanceof String text ? text : Json.text(inGeo);
    } else if (inType.startsWith("projjson:")) {
      return metadata.getOrDefault(inType.substring("projjson:".length()), inType);
    }
    return inType.isEmpty() || inType.equals("srid:0") ? null : inType;
  }
}
