package dev.terrella.tests.durability;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.FeatureSource;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.Snapshot;
import dev.terrella.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Reproducible features, and ways to read a whole database back. */
final class Samples {
  static final String LAYER = "places";
  static final Query EVERYWHERE = Query.of(Relation.INTERSECTS, Window.box(-175, -85, 175, 85));

  private static final GeometryFactory FACTORY = new GeometryFactory();

  private Samples() {}

  /** Returns a point, a line or a feature with no geometry, which differs in each edition. */
  static Feature feature(long id, long edition) {
    return feature(id, edition, 20);
  }

  static Feature feature(long id, long edition, int textChars) {
    Random random = new Random(id * 1_000_003 + edition);
    Coordinate start = new Coordinate(random.nextDouble(-170, 170), random.nextDouble(-80, 80));
    Coordinate end = new Coordinate(start.x + 1, start.y + 1);
    Geometry geometry =
        id % 2 == 0
            ? FACTORY.createPoint(start)
            : FACTORY.createLineString(new Coordinate[] {start, end});
    return Feature.of(
        FeatureId.of(id),
        id % 25 == 24 ? null : geometry,
        Map.of("edition", edition, "kind", (id + edition) % 7, "text", "x".repeat(textChars)));
  }

  static List<Feature> features(int from, int to, long edition) {
    return IntStream.range(from, to).mapToObj(id -> feature(id, edition)).toList();
  }

  /** Makes a database of one layer, and closes it. */
  static Path create(Path directory, int size) {
    Path file = directory.resolve("db.terrella");
    try (Database db = Database.open(file)) {
      db.load(LAYER, FeatureSource.of(features(0, size, 0)));
    }
    return file;
  }

  static void put(Database db, List<Feature> features) {
    db.write(tx -> features.forEach(feature -> tx.put(LAYER, feature)));
  }

  /** Reads every layer by its ids, and requires that its R-tree finds the same. */
  static Map<String, List<Feature>> contents(Database db) {
    Map<String, List<Feature>> layers = new TreeMap<>();
    try (Snapshot snapshot = db.snapshot()) {
      for (String name : snapshot.layerNames()) {
        List<Feature> features = snapshot.layer(name).features().toList();
        assertEquals(
            features.stream().filter(f -> f.geometry() != null).map(Feature::id).toList(),
            snapshot.layer(name).ids(EVERYWHERE).sorted().toList());
        layers.put(name, features);
      }
    }
    return layers;
  }

  /** Reads everything, and requires that the check finds nothing. */
  static Map<String, List<Feature>> soundContents(Database db) {
    assertEquals(List.of(), db.check().problems());
    return contents(db);
  }

  static Map<String, List<Feature>> soundContents(Path file) {
    if (!Files.exists(file)) {
      return Map.of();
    }
    try (Database db = Database.openReadOnly(file)) {
      return soundContents(db);
    }
  }

  static List<String> fileNames(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
