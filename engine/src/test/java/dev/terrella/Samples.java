package dev.terrella;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Features for the tests. */
final class Samples {
  private static final GeometryFactory JTS = new GeometryFactory();

  private Samples() {}

  static Geometry wkt(String text) {
    try {
      return new WKTReader().read(text);
    } catch (ParseException e) {
      throw new IllegalArgumentException(text, e);
    }
  }

  static Geometry point(double lon, double lat) {
    return JTS.createPoint(new Coordinate(lon, lat));
  }

  static Feature at(long id, double lon, double lat) {
    return Feature.of(id, point(lon, lat));
  }

  /** Returns a point, a line or a triangle, or now and then an empty or a null geometry. */
  static Geometry geometry(Random random) {
    Coordinate a = new Coordinate(random.nextDouble(-180, 180), random.nextDouble(-89, 89));
    Coordinate b = new Coordinate(a.x + random.nextDouble(), a.y);
    Coordinate c = new Coordinate(a.x, a.y + random.nextDouble());
    return switch (random.nextInt(20)) {
      case 0 -> null;
      case 1 -> JTS.createPolygon();
      case 2, 3, 4 -> JTS.createLineString(new Coordinate[] {a, b, c});
      case 5, 6, 7 -> JTS.createPolygon(new Coordinate[] {a, b, c, a});
      default -> JTS.createPoint(a);
    };
  }

  /** Returns features with consecutive integer ids. */
  static List<Feature> features(long firstId, int count, long seed) {
    Random random = new Random(seed);
    List<Feature> features = new ArrayList<>();
    for (long id = firstId; id < firstId + count; id++) {
      features.add(Feature.of(FeatureId.of(id), geometry(random), Map.of("n", random.nextLong())));
    }
    return features;
  }

  /** Asserts that the database is sound, and that a layer is exactly these features. */
  static void assertHolds(Database db, String layer, List<Feature> features) {
    assertEquals(List.of(), db.check().problems());
    assertEquals(features.size(), db.layer(layer).size());
    assertEquals(features, db.layer(layer).features().toList());
  }
}
