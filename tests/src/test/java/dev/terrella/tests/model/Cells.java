package dev.terrella.tests.model;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.Window;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Features that each lie well inside one cell of whole degrees, and windows that are blocks of such
 * cells. So integer arithmetic says which features a window holds.
 */
final class Cells {
  /** The values of the property "kind". The first two are the same number. */
  static final List<Object> KINDS = List.of(7L, 7.0, "7", 8L, "lake", true);

  private static final GeometryFactory JTS = new GeometryFactory();

  private Cells() {}

  /** A block of cells, which may cross 180° or reach a pole. */
  record Block(int west, int south, int width, int height) {
    static Block any(Random random) {
      int south = random.nextInt(-90, 90);
      return new Block(
          random.nextInt(-180, 180), south, random.nextInt(1, 360), random.nextInt(90 - south) + 1);
    }

    Window window() {
      int east = west + width;
      return Window.box(west, south, east > 180 ? east - 360 : east, south + height);
    }

    boolean holds(Feature feature) {
      if (!hasShape(feature)) {
        return false;
      }
      Coordinate vertex = feature.geometry().getCoordinate();
      return Math.floorMod((int) Math.floor(vertex.x) - west, 360) < width
          && vertex.y > south
          && vertex.y < south + height;
    }
  }

  static boolean hasShape(Feature feature) {
    return feature.geometry() != null && !feature.geometry().isEmpty();
  }

  static boolean isOfKind(Feature feature, Object kind) {
    Object value = feature.properties().get("kind");
    return (value instanceof Number a && kind instanceof Number b)
        ? a.doubleValue() == b.doubleValue()
        : kind.equals(value);
  }

  /** Returns one of a few thousand ids, so that ids are often met again. */
  static FeatureId id(Random random) {
    return random.nextInt(4) == 0
        ? FeatureId.of(Integer.toString(random.nextInt(500)))
        : FeatureId.of(random.nextInt(-500, 4000));
  }

  static Feature feature(FeatureId id, Random random) {
    Map<String, Object> properties = new LinkedHashMap<>();
    if (random.nextInt(8) > 0) {
      properties.put("kind", KINDS.get(random.nextInt(KINDS.size())));
    }
    if (random.nextInt(4) == 0) {
      properties.put("note", "x".repeat(random.nextInt(random.nextInt(100) == 0 ? 50_000 : 200)));
    }
    return Feature.of(id, geometry(random), properties);
  }

  static Geometry geometry(Random random) {
    double lon = random.nextInt(-180, 180) + random.nextDouble(0.2, 0.5);
    double lat = random.nextInt(-90, 90) + random.nextDouble(0.2, 0.5);
    Coordinate a = new Coordinate(lon, lat);
    Coordinate b = new Coordinate(lon + 0.25, lat);
    Coordinate c = new Coordinate(lon, lat + 0.25);
    return switch (random.nextInt(20)) {
      case 0 -> null;
      case 1 -> JTS.createLineString();
      case 2, 3, 4 -> JTS.createLineString(new Coordinate[] {a, b, c});
      case 5, 6, 7 -> JTS.createPolygon(new Coordinate[] {a, b, c, a});
      default -> JTS.createPoint(a);
    };
  }
}
