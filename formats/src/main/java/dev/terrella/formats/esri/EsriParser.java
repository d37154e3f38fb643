package dev.terrella.formats.esri;

import dev.terrella.Feature;
import dev.terrella.ShapeRules;
import dev.terrella.formats.crs.Reprojector;
import dev.terrella.formats.geometry.Geometries;
import dev.terrella.formats.geometry.JsonCoordinates;
import dev.terrella.formats.geometry.Quantum;
import dev.terrella.formats.geometry.Rings;
import dev.terrella.formats.geometry.VertexBuffer;
import dev.terrella.formats.geometry.Winding;
import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Input;
import dev.terrella.formats.io.Notices;
import dev.terrella.formats.value.Dates;
import dev.terrella.formats.value.Json;
import dev.terrella.formats.value.JsonReader;
import dev.terrella.formats.value.JsonSyntaxError;
import dev.terrella.formats.value.Rows;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** Makes features of the elements of one set. Thread-safe. */
final class EsriParser {
  private final Notices notices;
  private final Reprojector reprojector;
  private final @Nullable String crs;
  private final @Nullable Quantum quantum;
  private final Map<String, String> types = new HashMap<>();
  private final @Nullable String idField;

  /** The members of a feature and of its geometry, which have no names in common. */
  private static final class Parsed {
    final Map<String, @Nullable Object> plain = new HashMap<>();
    final VertexBuffer vertices = new VertexBuffer();
    @Nullable Map<String, @Nullable Object> attributes;
    @Nullable JsonCoordinates coordinates;
    String kind = "";
  }

  EsriParser(Map<String, @Nullable Object> set, Input input) {
    notices = input.notices();
    reprojector = new Reprojector(input);
    crs = crs(set.get("spatialReference"));
    reprojector.check(crs, List.of());
    quantum = set.get("transform") == null ? null : Quantum.of(set.get("transform"));
    String id = set.get("objectIdFieldName") instanceof String name ? name : null;
    for (Object field : set.get("fields") instanceof List<?> fields ? fields : List.of()) {
      if (Json.member(field, "name") instanceof String name
          && Json.member(field, "type") instanceof String type) {
        types.put(name, type.replace("esriFieldType", ""));
        id = id == null && type.equals("esriFieldTypeOID") ? name : id;
      }
    }
    idField = input.hints().ownIds() ? id : null;
  }

  private static @Nullable String crs(@Nullable Object reference) {
    for (String name : List.of("latestWkid", "wkid", "wkt2", "wkt")) {
      Object value = Json.member(reference, name);
      if (value != null) {
        return name.startsWith("wkt") ? value.toString() : "EPSG:" + value;
      }
    }
    return null;
  }

  Feature feature(byte[] text, boolean lone, ShapeRules rules) {
    Parsed parsed = new Parsed();
    try {
      read(new JsonReader(text, notices), parsed, false);
    } catch (JsonSyntaxError e) {
      throw new BadRow("in its JSON, " + e.getMessage());
    }
    Geometry geometry = geometry(parsed);
    if (lone && geometry == null && parsed.attributes == null) {
      throw new BadFile("it has no 'features', and is no Esri feature or geometry");
    } else if (geometry != null) {
      String own = crs(parsed.plain.get("spatialReference"));
      geometry = Winding.fromClockwise(reprojector.apply(geometry, own != null ? own : crs), rules);
    }
    Map<String, @Nullable Object> properties =
        parsed.attributes == null ? new HashMap<>() : parsed.attributes;
    properties.replaceAll((name, value) -> typed(value, types.getOrDefault(name, "")));
    return Rows.feature(properties.remove(idField), geometry, properties);
  }

  private void read(JsonReader json, Parsed parsed, boolean inGeometry) {
    json.expect('{');
    for (boolean more = !json.take('}'); more; more = json.more('}')) {
      String name = json.name();
      if (name.equals("curvePaths") || name.equals("curveRings")) {
        throw new BadRow("the geometry has curves; ask for it with returnTrueCurves=false");
      } else if (name.equals("coordinates") || name.equals("properties")) {
        throw new BadFile("it is GeoJSON, not Esri JSON; give --input-format geojson");
      } else if (name.equals("geometry") && !inGeometry && json.peek() == '{') {
        read(json, parsed, true);
      } else if (name.equals("attributes") && json.peek() == '{') {
        parsed.attributes = json.object(-1);
      } else if (json.peek() == '['
          && (name.equals("rings") || name.equals("paths") || name.equals("points"))) {
        parsed.kind = name;
        parsed.coordinates = JsonCoordinates.read(json, parsed.vertices, notices);
      } else {
        parsed.plain.put(name, json.value(0));
      }
    }
  }

  private @Nullable Geometry geometry(Parsed parsed) {
    if (parsed.plain.get("geometry") != null) {
      throw new BadRow("the 'geometry' is neither an object nor null");
    } else if (parsed.coordinates == null) {
      return pointOrBox(parsed.plain);
    } else if (parsed.kind.equals("points")) {
      return Geometries.multiPoint(placed(parsed.coordinates.run("multi-point")));
    }
    boolean rings = parsed.kind.equals("rings");
    Stream<double[]> runs =
        parsed.coordinates.runs(rings ? "polygon" : "polyline").stream().map(this::placed);
    if (rings) {
      return Rings.assemble(runs.filter(xy -> xy.length > 0).map(Geometries::ring).toList());
    }
    List<LineString> lines = runs.map(Geometries::line).toList();
    return lines.size() == 1 ? lines.get(0) : Geometries.multiLine(lines);
  }

  /** A null or "NaN" for the first ordinate is how Esri writes no geometry. */
  private @Nullable Geometry pointOrBox(Map<String, @Nullable Object> members) {
    boolean box = members.containsKey("xmin");
    Object first = members.get(box ? "xmin" : "x");
    if ((first == null && (box || members.containsKey("x") || members.get("y") == null))
        || "NaN".equals(first)) {
      return null;
    } else if (!box) {
      if (members.get("z") != null || members.get("m") != null) {
        notices.droppedOrdinates();
      }
      return Geometries.point(placed(new double[] {number(members, "x"), number(members, "y")}));
    }
    double west = number(members, "xmin");
    double south = number(members, "ymin");
    double east = number(members, "xmax");
    double north = number(members, "ymax");
    return Geometries.polygon(
        List.of(
            Geometries.ring(new double[] {west, south, west, north, east, north, east, south})));
  }

  private static double number(Map<String, @Nullable Object> members, String name) {
    if (members.get(name) instanceof Number number) {
      return number.doubleValue();
    }
    throw new BadRow("the geometry's '" + name + "' is not a number");
  }

  private double[] placed(double[] xy) {
    return quantum == null ? xy : quantum.place(xy);
  }

  private static @Nullable Object typed(@Nullable Object value, String type) {
    if (value instanceof Long milliseconds && type.equals("Date")) {
      return Instant.ofEpochMilli(milliseconds).atOffset(ZoneOffset.UTC);
    } else if (value instanceof Number number && (type.equals("Double") || type.equals("Single"))) {
      return number.doubleValue();
    }
    boolean dated = type.equals("DateOnly") || type.equals("TimestampOffset");
    return dated && value instanceof String text ? Dates.parseOrKeep(text) : value;
  }
}
