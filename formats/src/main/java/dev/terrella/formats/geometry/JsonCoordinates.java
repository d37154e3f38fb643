package dev.terrella.formats.geometry;

import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Notices;
import dev.terrella.formats.value.JsonReader;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** Nested arrays of positions. They are read before their type is known, as that may come after. */
public final class JsonCoordinates {
  /** The depth of an empty array, which suits every type. */
  private static final int ANY = 0;

  private static final int POSITION = 1;
  private static final int POSITIONS = 2;
  private static final int RINGS = 3;
  private static final int POLYGONS = 4;

  private final int depth;
  private final double[] xy;
  private final List<JsonCoordinates> parts;

  private JsonCoordinates(int depth, double[] xy, List<JsonCoordinates> parts) {
    this.depth = depth;
    this.xy = xy;
    this.parts = parts;
  }

  public static JsonCoordinates read(JsonReader json, VertexBuffer vertices, Notices notices) {
    if (!json.take('[')) {
      throw new BadRow("the 'coordinates' are not an array");
    }
    return rest(json, vertices, notices, 1);
  }

  /** Reads an array whose opening bracket is taken. */
  private static JsonCoordinates rest(
      JsonReader json, VertexBuffer vertices, Notices notices, int level) {
    if (level > POLYGONS) {
      throw new BadRow("the 'coordinates' are nested deeper than any geometry's");
    } else if (json.take(']')) {
      return new JsonCoordinates(ANY, vertices.drain(), List.of());
    } else if (!json.take('[')) {
      position(json, vertices, notices);
      return new JsonCoordinates(POSITION, vertices.drain(), List.of());
    } else if (json.peek() != '[' && json.peek() != ']') {
      do {
        position(json, vertices, notices);
      } while (nextArray(json));
      return new JsonCoordinates(POSITIONS, vertices.drain(), List.of());
    }
    List<JsonCoordinates> parts = new ArrayList<>();
    int depth = RINGS;
    do {
      JsonCoordinates part = rest(json, vertices, notices, level + 1);
      depth = Math.max(depth, part.depth + 1);
      parts.add(part);
    } while (nextArray(json));
    return new JsonCoordinates(depth, new double[0], parts);
  }

  private static boolean nextArray(JsonReader json) {
    boolean more = json.more(']');
    if (more && !json.take('[')) {
      throw new BadRow("the 'coordinates' mix arrays with other values");
    }
    return more;
  }

  private static void position(JsonReader json, VertexBuffer vertices, Notices notices) {
    double x = ordinate(json);
    if (!json.more(']')) {
      throw new BadRow("a position has one number; it needs a longitude and a latitude");
    }
    vertices.add(x, ordinate(json));
    while (json.more(']')) {
      Object extra = json.value(0);
      if (extra != null && !(extra instanceof Number)) {
        throw new BadRow("a position holds something that is not a number");
      }
      notices.droppedOrdinates();
    }
  }

  private static double ordinate(JsonReader json) {
    int c = json.peek();
    if (c > '9' || c == '"') {
      throw new BadRow(
          c == '['
              ? "the 'coordinates' are not all nested to the same depth"
              : "a position needs two numbers, the longitude and the latitude");
    }
    return json.number();
  }

  /** Returns the ordinates of an array of positions. */
  public double[] run(String type) {
    return as(POSITIONS, type).xy;
  }

  /** Returns the ordinates of each array in an array of arrays of positions. */
  public List<double[]> runs(String type) {
    return as(RINGS, type).parts.stream().map(part -> part.run(type)).toList();
  }

  /** Returns the GeoJSON geometry of this type, which must be one that has coordinates. */
  public Geometry toGeometry(String type) {
    return switch (type) {
      case "Point" -> Geometries.point(as(POSITION, type).xy);
      case "MultiPoint" -> Geometries.multiPoint(as(POSITIONS, type).xy);
      case "LineString" -> line(type);
      case "Polygon" -> polygon(type);
      default -> {
        boolean lines = type.equals("MultiLineString");
        List<Geometry> members = new ArrayList<>(parts.size());
        // [[]] is as deep as rings, but may be a multi-polygon with an empty polygon.
        for (JsonCoordinates part :
            depth < RINGS ? as(lines ? RINGS : POLYGONS, type).parts : parts) {
          members.add(lines ? part.line(type) : part.polygon(type));
        }
        yield lines ? Geometries.multiLine(members) : Geometries.multiPolygon(members);
      }
    };
  }

  private Geometry line(String type) {
    return Geometries.line(Geometries.atLeast(2, as(POSITIONS, type).xy));
  }

  private Geometry polygon(String type) {
    List<LinearRing> rings = new ArrayList<>(parts.size());
    for (JsonCoordinates ring : as(RINGS, type).parts) {
      rings.add(Geometries.ring(Geometries.atLeast(3, ring.as(POSITIONS, type).xy)));
    }
    return Geometries.polygon(rings);
  }

  private JsonCoordinates as(int wanted, String type) {
    if (depth != wanted && depth != ANY) {
      throw new BadRow(
          "the 'coordinates' are nested too "
              + (depth > wanted ? "deeply" : "shallowly")
              + " for a "
              + type);
    }
    return this;
  }
}
