package dev.terrella.formats.geojson;

import dev.terrella.formats.geometry.Geometries;
import dev.terrella.formats.geometry.VertexBuffer;
import dev.terrella.formats.io.BadRow;
import dev.terrella.formats.io.Notices;
import dev.terrella.formats.value.JsonReader;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** A "coordinates" array. It is read before its type is known, as that may come after it. */
final class Coordinates {
  /** The depth of an empty array, which suits every type. */
  private static final int ANY = 0;

  private static final int POSITION = 1;
  private static final int POSITIONS = 2;
  private static final int RINGS = 3;
  private static final int POLYGONS = 4;
  private static final Coordinates EMPTY = new Coordinates(ANY, new double[0], List.of());

  private final int depth;
  private final double[] xy;
  private final List<Coordinates> parts;

  private Coordinates(int depth, double[] xy, List<Coordinates> parts) {
    this.depth = depth;
    this.xy = xy;
    this.parts = parts;
  }

  static Coordinates read(JsonReader json, VertexBuffer vertices, Notices notices) {
    if (!json.take('[')) {
      throw new BadRow("the 'coordinates' are not an array");
    }
    return rest(json, vertices, notices, 1);
  }

  /** Reads an array whose opening bracket is taken. */
  private static Coordinates rest(
      JsonReader json, VertexBuffer vertices, Notices notices, int level) {
    if (level > POLYGONS) {
      throw new BadRow("the 'coordinates' are nested deeper than any geometry's");
    } else if (json.take(']')) {
      return EMPTY;
    } else if (!json.take('[')) {
      position(json, vertices, notices);
      return new Coordinates(POSITION, vertices.drain(), List.of());
    } else if (json.peek() != '[' && json.peek() != ']') {
      do {
        position(json, vertices, notices);
      } while (nextArray(json));
      return new Coordinates(POSITIONS, vertices.drain(), List.of());
    }
    List<Coordinates> parts = new ArrayList<>();
    int depth = RINGS;
    do {
      Coordinates part = rest(json, vertices, notices, level + 1);
      depth = Math.max(depth, part.depth + 1);
      parts.add(part);
    } while (nextArray(json));
    return new Coordinates(depth, EMPTY.xy, parts);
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

  /** Returns the geometry of this type, which must be one that has coordinates. */
  Geometry toGeometry(String type) {
    return switch (type) {
      case "Point" -> Geometries.point(as(POSITION, type).xy);
      case "MultiPoint" -> Geometries.multiPoint(as(POSITIONS, type).xy);
      case "LineString" -> line(type);
      case "Polygon" -> polygon(type);
      default -> {
        boolean lines = type.equals("MultiLineString");
        List<Geometry> members = new ArrayList<>(parts.size());
        // [[]] is as deep as rings, but may be a multi-polygon with an empty polygon.
        for (Coordinates part : depth < RINGS ? as(lines ? RINGS : POLYGONS, type).parts : parts) {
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
    for (Coordinates ring : as(RINGS, type).parts) {
      rings.add(Geometries.ring(Geometries.atLeast(3, ring.as(POSITIONS, type).xy)));
    }
    return Geometries.polygon(rings);
  }

  private Coordinates as(int wanted, String type) {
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
