package dev.terrella.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.FeatureSource;
import dev.terrella.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpaceTest {
  private static final int SIZE = 10_000;

  private final Random random = new Random(1);
  @TempDir Path directory;
  private Database db;
  private long packedBytes;

  @BeforeEach
  void load() throws IOException {
    db = Database.open(directory.resolve("test.terrella"));
    db.load("a", FeatureSource.of(features()));
    packedBytes = Files.size(db.path());
  }

  @AfterEach
  void close() {
    db.close();
  }

  /** Returns every id, in a new order and at a new place. */
  private List<Feature> features() {
    List<Feature> features = new ArrayList<>();
    for (int id = 0; id < SIZE; id++) {
      features.add(Feature.of(FeatureId.of(id), Cells.geometry(random), Map.of("n", "n" + id)));
    }
    Collections.shuffle(features, random);
    return features;
  }

  private void replaceAll(int batch) {
    List<Feature> features = features();
    for (int from = 0; from < SIZE; from += batch) {
      List<Feature> part = features.subList(from, from + batch);
      db.write(tx -> part.forEach(feature -> tx.put("a", feature)));
    }
  }

  /** Closes the database, which gives back the room that it had set aside for growth. */
  private void assertAtMost(double times) throws IOException {
    assertEquals(List.of(), db.check().problems());
    db.close();
    double ratio = (double) Files.size(db.path()) / packedBytes;
    assertTrue(ratio <= times, "the file is " + ratio + " times its packed size");
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 200, 500, 1000})
  void movingEveryFeatureTenTimesOverLeavesTheFileWithinTwiceItsPackedSize(int batch)
      throws IOException {
    for (int round = 0; round < 10; round++) {
      replaceAll(batch);
    }
    assertAtMost(2);
  }

  /** Until it commits, both versions must be whole, and an edited one has leaves with room. */
  @Test
  void movingEveryFeatureInOneTransactionTakesRoomForTwoVersionsHoweverOften() throws IOException {
    for (int round = 0; round < 10; round++) {
      replaceAll(SIZE);
    }
    assertAtMost(2 * 1.1);
  }

  @Test
  void theSpaceOfADroppedLayerGoesToTheNext() throws IOException {
    for (int round = 0; round < 4; round++) {
      db.dropLayer("a");
      db.load("a", FeatureSource.of(features()));
    }
    assertAtMost(1.1);
  }

  @Test
  void aSnapshotHoldsTheSpaceOfItsOwnCommitAndNoOther() throws IOException {
    try (Snapshot snapshot = db.snapshot()) {
      for (int round = 0; round < 4; round++) {
        replaceAll(500);
      }
      assertEquals(SIZE, snapshot.layer("a").features().count());
    }
    assertAtMost(1 + 2);
  }
}
