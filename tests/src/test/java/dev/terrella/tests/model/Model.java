package dev.terrella.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.FeatureSource;
import dev.terrella.LoadOptions;
import dev.terrella.Packing;
import dev.terrella.Snapshot;
import dev.terrella.Transaction;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** A database, and beside it the maps that it must agree with. Each step changes both. */
final class Model implements AutoCloseable {
  private static final int MOST_SNAPSHOTS = 3;

  private record Frozen(Snapshot snapshot, Contents contents) {}

  private final Path file;
  private final List<Frozen> snapshots = new ArrayList<>();
  private Database db;
  private Contents committed = new Contents();

  /** Both null between transactions. */
  private Transaction transaction;

  private Contents pending;

  Model(Path file) {
    this.file = file;
    db = Database.open(file);
  }

  boolean isWriting() {
    return transaction != null;
  }

  private static String layer(Random random) {
    return random.nextInt(3) == 0 ? "b" : "a";
  }

  /** Returns a size that is as often a handful as enough to split nodes. */
  private static int size(Random random) {
    return random.nextInt(random.nextBoolean() ? 5 : 2500);
  }

  private void begin() {
    if (transaction == null) {
      transaction = db.begin();
      pending = committed.copy();
    }
  }

  void put(Random random) {
    begin();
    for (int left = size(random); left > 0; left--) {
      String layer = layer(random);
      Feature feature = Cells.feature(Cells.id(random), random);
      transaction.put(layer, feature);
      pending.layer(layer).put(feature.id(), feature);
    }
  }

  /** Gives features new properties where they stand. */
  void relabel(Random random) {
    begin();
    for (String layer : pending.layers().keySet()) {
      for (int left = size(random); left > 0; left--) {
        FeatureId id = Cells.id(random);
        Feature old = pending.layer(layer).get(id);
        assertEquals(Optional.ofNullable(old), transaction.get(layer, id));
        Map<String, Object> properties = Cells.feature(id, random).properties();
        Feature next = Feature.of(id, old == null ? null : old.geometry(), properties);
        assertEquals(
            pending.layer(layer).replace(id, next) != null, transaction.replace(layer, next));
      }
    }
  }

  void delete(Random random) {
    begin();
    double share = Math.pow(random.nextDouble(1.1), 2);
    for (String layer : pending.layers().keySet()) {
      List<FeatureId> ids = new ArrayList<>(pending.layer(layer).keySet());
      ids.removeIf(id -> random.nextDouble() > share);
      ids.add(Cells.id(random));
      for (FeatureId id : ids) {
        assertEquals(pending.layer(layer).remove(id) != null, transaction.delete(layer, id));
      }
    }
  }

  void drop(Random random) {
    begin();
    String layer = layer(random);
    if (pending.layers().remove(layer) != null) {
      transaction.dropLayer(layer);
    }
  }

  void commit() {
    transaction.commit();
    committed = pending;
    rollBack();
  }

  void rollBack() {
    transaction.close();
    transaction = null;
    pending = null;
  }

  void load(Random random) {
    String layer = layer(random);
    boolean replace = random.nextInt(3) == 0;
    committed = committed.copy();
    if (replace) {
      committed.layers().remove(layer);
    }
    Map<FeatureId, Feature> features = committed.layer(layer);
    List<Feature> rows = new ArrayList<>();
    int repeats = 0;
    for (int left = 2 * size(random); left > 0; left--) {
      Feature feature = Cells.feature(Cells.id(random), random);
      rows.add(feature);
      repeats += features.putIfAbsent(feature.id(), feature) == null ? 0 : 1;
    }
    List<Exception> skipped = new ArrayList<>();
    db.load(
        layer,
        FeatureSource.of(rows),
        LoadOptions.DEFAULT
            .withMode(replace ? LoadOptions.Mode.REPLACE : LoadOptions.Mode.APPEND)
            .withPacking(random.nextBoolean() ? Packing.HILBERT : Packing.STR)
            .withSkipBad(skipped::add));
    assertEquals(repeats, skipped.size());
  }

  void toggleIndex(Random random) {
    String layer = layer(random);
    if (committed.layers().containsKey(layer) && !db.createIndex(layer, "kind")) {
      db.dropIndex(layer, "kind");
    }
  }

  void compact() {
    db.compact();
  }

  /** Closes the database under any open transaction and snapshots. */
  void reopen() {
    db.close();
    snapshots.clear();
    transaction = null;
    pending = null;
    db = Database.open(file);
  }

  void openSnapshot(Random random) {
    if (snapshots.size() == MOST_SNAPSHOTS) {
      closeSnapshot(random);
    }
    snapshots.add(new Frozen(db.snapshot(), committed));
  }

  void closeSnapshot(Random random) {
    if (!snapshots.isEmpty()) {
      snapshots.remove(random.nextInt(snapshots.size())).snapshot().close();
    }
  }

  void assertAgreement(Random random) {
    committed.assertShownBy(db.layerNames(), db::layer, random);
    for (Frozen frozen : snapshots) {
      Snapshot snapshot = frozen.snapshot();
      frozen.contents().assertShownBy(snapshot.layerNames(), snapshot::layer, random);
    }
    assertEquals(List.of(), db.check().problems());
  }

  @Override
  public void close() {
    db.close();
  }
}
