package dev.terrella.formats.geojson;

import dev.terrella.Feature;
import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.geometry.Geometries;
import dev.terrella.formats.geometry.JsonCoordinates;
import dev.terrella.formats.geometry.TypeCodes;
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

/**
 * Turns GeoJSON and JSON-FG objects, with their members in any order, into features. For one
 * thread.
 */
final class ObjectParser {
  private static final List<String> TYPES_WITH_COORDINATES =
      List.of("Polygon", "Point", "LineString", "MultiPolygon", "MultiLineString", "MultiPoint");

  /** The members of an object of any type. */
  private static final class Parsed {
    @Nullable Object type;
    @Nullable Object id;
    @Nullable Object time;
    Systems systems = Systems.NONE;
    @Nullable Parsed place;
    boolean hasGeometry;
    @Nullable Parsed geometry;
    @Nullable JsonCoordinates coordinates;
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
  List<Feature> read(Systems outer) {
    vertices.reset();
    Parsed object = object("a feature", 0);
    if (object.features == null && !"FeatureCollection".equals(object.type)) {
      return List.of(feature(object, outer));
    } else if (object.features == null || !"FeatureCollection".equals(object.type)) {
      throw new BadRow(
          "a collection needs the type 'FeatureCollection' and an array of 'features'");
    }
    List<Feature> features = new ArrayList<>();
    for (Parsed member : object.features) {
      features.add(feature(member, object.systems.within(outer)));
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
      case "time" -> object.time = json.value(0);
      case "crs" ->
          object.systems =
              new Systems(Reprojector.declaration(json.value(0)), object.systems.place());
      case "coordRefSys" ->
          object.systems =
              new Systems(object.systems.crs(), Reprojector.declaration(json.value(0)));
      case "place" -> object.place = place(depth);
      case "bbox" -> Members.checkBox(json.value(0));
      case "coordinates" -> object.coordinates = JsonCoordinates.read(json, vertices, notices);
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

  /**
   * Reads JSON-FG's "place". In plain GeoJSON, a member of that name may hold anything. A solid has
   * no place on the globe, so only its type is kept.
   */
  private @Nullable Parsed place(int depth) {
    int start = json.offset();
    int lineFeeds = json.lineFeeds();
    Object type = null;
    if (json.take('{')) {
      for (boolean more = !json.take('}'); more; more = json.more('}')) {
        if (json.name().equals("type")) {
          type = json.value(0);
        } else {
          json.skip();
        }
      }
    } else {
      json.skip();
    }
    if (TypeCodes.of(String.valueOf(type)) > 0) {
      json.seek(start, lineFeeds);
      vertices.reset();
      return object("the 'place'", depth + 1);
    }
    Parsed solid = new Parsed();
    solid.type = type;
    return String.valueOf(type).matches("(Multi)?(Polyhedron|Prism)") ? solid : null;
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

  private Feature feature(Parsed object, Systems outer) {
    Systems systems = object.systems.within(outer);
    Geometry geometry;
    if (!"Feature".equals(object.type)) {
      geometry = geometry(object, systems, systems.place() != null);
    } else if (object.place != null && TypeCodes.of(String.valueOf(object.place.type)) > 0) {
      geometry = geometry(object.place, systems, true);
    } else if (object.place != null && object.geometry == null) {
      throw new BadRow(
          "the 'place' is a " + object.place.type + ", a solid, and the feature has no 'geometry'");
    } else if (!object.hasGeometry) {
      throw new BadRow("the feature has no 'geometry' member; it may be null but not missing");
    } else {
      if (object.place != null) {
        notices.add("where the 'place' is a solid, the 'geometry' is read instead");
      }
      geometry = object.geometry == null ? null : geometry(object.geometry, systems, false);
    }
    return Rows.feature(object.id, geometry, Members.withTime(object.properties, object.time));
  }

  /** A place may have curves, and its ordinates are in the order of its system's axes. */
  private Geometry geometry(Parsed object, Systems outer, boolean place) {
    Systems systems = object.systems.within(outer);
    int code = place ? TypeCodes.of(String.valueOf(object.type)) : 0;
    boolean curved = code >= TypeCodes.CIRCULAR_STRING && code <= TypeCodes.MULTI_SURFACE;
    if (!(object.type instanceof String type)) {
      throw new BadRow("an object has no 'type' string, so it is not GeoJSON");
    } else if (TYPES_WITH_COORDINATES.contains(type) || code == TypeCodes.CIRCULAR_STRING) {
      if (object.coordinates == null) {
        throw new BadRow("the " + type + " has no 'coordinates'");
      }
      Geometry geometry =
          curved
              ? new TypeCodes(notices).ofVertices(code, object.coordinates.run(type))
              : object.coordinates.toGeometry(type);
      return place
          ? reprojector.applyInAxisOrder(geometry, systems.place())
          : reprojector.apply(geometry, systems.crs());
    } else if (!curved && !type.equals("GeometryCollection")) {
      throw new BadRow(
          Failures.quote(type)
              + " is not a type of GeoJSON geometry: "
              + String.join(", ", TYPES_WITH_COORDINATES)
              + " or GeometryCollection");
    } else if (object.geometries == null) {
      throw new BadRow("the " + type + " has no 'geometries'");
    }
    List<Geometry> parts = new ArrayList<>();
    for (Parsed part : object.geometries) {
      parts.add(geometry(part, systems, place));
    }
    return curved ? new TypeCodes(notices).ofParts(code, parts) : Geometries.collection(parts);
  }
}
