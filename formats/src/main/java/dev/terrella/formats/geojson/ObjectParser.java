package dev.terrella.formats.geojson;

import dev.terrella.Feature;
import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.geometry.Geometries;
import dev.terrella.formats.geometry.VertexBuffer;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Limits;
import dev.terrella.formats.io.Notices;
import dev.terrella.formats.value.JsonReader;
import dev.terrella.formats.value.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Turns GeoJSON objects, with their members in any order, into features. For one thread. */
final class ObjectParser {
  private static final List<String> TYPES_WITH_COORDINATES =
      List.of("Polygon", "Point", "LineString", "MultiPolygon", "MultiLineString", "MultiPoint");

  /** The members of an object of any type. */
  private static final class Parsed {
    @Nullable Object type;
    @Nullable Object id;
    @Nullable String crs;
    boolean hasGeometry;
    @Nullable Parsed geometry;
    @Nullable Coordinates coordinates;
    @Nullable List<Parsed> geometries;
    @Nullable List<Parsed> features;
    Map<String, @Nullable Object> properties = Map.of();
  }

  private final JsonReader json;
  private final Notices notices;
  private final Reprojector reprojector;
  private final VertexBuffer vertices = new VertexBuffer();

  ObjectParser(JsonReader json, Notices notices, Reprojector reprojector) {
    this.json = json;
    this.notices = notices;
    this.reprojector = reprojector;
  }

  /** Reads a feature, a bare geometry or a whole collection, within a coordinate system. */
  List<Feature> read(@Nullable String crs) {
    vertices.reset();
    Parsed object = object("a feature", 0);
    if (object.features == null && !"FeatureCollection".equals(object.type)) {
      return List.of(feature(object, crs));
    } else if (object.features == null || !"FeatureCollection".equals(object.type)) {
      throw new BadRow(
          "a collection needs the type 'FeatureCollection' and an array of 'features'");
    }
    List<Feature> features = new ArrayList<>();
    for (Parsed member : object.features) {
      features.add(feature(member, crsOf(object, crs)));
    }
    return features;
  }

  private Parsed object(String role, int depth) {
    Limits.checkNesting(depth - 1); // The feature around a geometry is no level of it.
    if (!json.take('{')) {
      json.skip();
      throw new BadRow(role + " is not a JSON object");
    }
    Parsed object = new Parsed();
    if (!json.take('}')) {
      do {
        member(object, json.name(), depth);
      } while (json.more('}'));
    }
    return object;
  }

  private void member(Parsed object, String name, int depth) {
    switch (name) {
      case "type" -> object.type = json.value(0);
      case "id" -> object.id = json.value(0);
      case "crs" -> object.crs = Members.crs(json.value(0));
      case "bbox" -> Members.checkBox(json.value(0));
      case "coordinates" -> object.coordinates = Coordinates.read(json, vertices, notices);
      case "geometries" -> object.geometries = objects(name, depth);
      case "features" -> object.features = objects(name, depth);
      case "properties" -> object.properties = properties();
      case "geometry" -> {
        object.hasGeometry = true;
        vertices.reset();
        if (json.peek() == '{') {
          object.geometry = object("the 'geometry'", depth + 1);
        } else if (json.value(0) != null) {
          throw new BadRow("the 'geometry' is neither an object nor null");
        }
      }
      default -> json.value(0);
    }
  }

  private Map<String, @Nullable Object> properties() {
    if (json.peek() == '{') {
      return json.object(-1);
    }
    // PHP writes an empty map as [].
    Object value = json.value(0);
    if (value == null || (value instanceof List<?> list && list.isEmpty())) {
      return Map.of();
    }
    throw new BadRow("the 'properties' are neither an object nor null");
  }

  private List<Parsed> objects(String name, int depth) {
    if (!json.take('[')) {
      throw new BadRow("the '" + name + "' are not an array");
    }
    List<Parsed> objects = new ArrayList<>();
    if (!json.take(']')) {
      String role = "one of the '" + name + "'";
      do {
        objects.add(object(role, depth + 1));
      } while (json.more(']'));
    }
    return objects;
  }

  private Feature feature(Parsed object, @Nullable String crs) {
    Geometry geometry;
    if (!"Feature".equals(object.type)) {
      geometry = geometry(object, crs);
    } else if (!object.hasGeometry) {
      throw new BadRow("the feature has no 'geometry' member; it may be null but not missing");
    } else {
      geometry = object.geometry == null ? null : geometry(object.geometry, crsOf(object, crs));
    }
    return Rows.feature(object.id, geometry, object.properties);
  }

  private Geometry geometry(Parsed object, @Nullable String outerCrs) {
    String crs = crsOf(object, outerCrs);
    if (!(object.type instanceof String type)) {
      throw new BadRow("an object has no 'type' string, so it is not GeoJSON");
    } else if (TYPES_WITH_COORDINATES.contains(type)) {
      if (object.coordinates == null) {
        throw new BadRow("the " + type + " has no 'coordinates'");
      }
      return reprojector.apply(object.coordinates.toGeometry(type), crs);
    } else if (!type.equals("GeometryCollection")) {
      throw new BadRow(
          Failures.quote(type)
              + " is not a type of GeoJSON geometry: "
              + String.join(", ", TYPES_WITH_COORDINATES)
              + " or GeometryCollection");
    } else if (object.geometries == null) {
      throw new BadRow("the GeometryCollection has no 'geometries'");
    }
    List<Geometry> parts = new ArrayList<>();
    for (Parsed part : object.geometries) {
      parts.add(geometry(part, crs));
    }
    return Geometries.collection(parts);
  }

  private static @Nullable String crsOf(Parsed object, @Nullable String outer) {
    return object.crs != null ? object.crs : outer;
  }
}
