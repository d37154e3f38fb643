package dev.terrella;

import static dev.terrella.Samples.assertHolds;
import static dev.terrella.Samples.at;
import static dev.terrella.Samples.features;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.terrella.layer.LayerState;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DatabaseTest extends WithDatabase {
  private static final LoadOptions STR = LoadOptions.DEFAULT.withPacking(Packing.STR);

  private final List<Feature> first = features(1, 2000, 1);

  private void overwrite(long seed) {
    db.write(tx -> features(1, 2000, seed).forEach(feature -> tx.put("a", feature)));
  }

  @Test
  void aSnapshotAndAStreamKeepTheirCommitWhileALayerFollowsTheLatest() {
    db.load("a", FeatureSource.of(first));
    Layer latest = db.layer("a");
    try (Snapshot snapshot = db.snapshot();
        Stream<Feature> stream = latest.features()) {
      overwrite(2);
      overwrite(3);
      db.compact();
      assertEquals(features(1, 2000, 3), latest.features().toList());
      db.dropLayer("a");
      assertThrows(NoSuchLayerException.class, latest::size);
      assertEquals(first, snapshot.layer("a").features().toList());
      assertEquals(first, stream.toList());
    }
  }

  @Test
  void aStreamOutlivesItsSnapshot() {
    db.load("a", FeatureSource.of(first));
    Snapshot snapshot = db.snapshot();
    try (Stream<Feature> stream = snapshot.layer("a").features()) {
      snapshot.close();
      overwrite(2);
      overwrite(3);
      assertEquals(first, stream.toList());
    }
  }

  @Test
  void whatIsClosedThrows() {
    db.load("a", FeatureSource.of(first));
    Snapshot snapshot = db.snapshot();
    Layer frozen = snapshot.layer("a");
    snapshot.close();
    assertThrows(IllegalStateException.class, frozen::size);
    assertThrows(IllegalStateException.class, snapshot::layerNames);
    Layer layer = db.layer("a");
    Stream<Feature> stream = layer.features();
    Iterator<Feature> ofClosedStream = stream.iterator();
    assertEquals(first.get(0), ofClosedStream.next());
    stream.close();
    assertThrows(IllegalStateException.class, ofClosedStream::next);
    Iterator<Feature> ofClosedDatabase = layer.features().iterator();
    Transaction tx = db.begin();
    db.close();
    assertThrows(IllegalStateException.class, ofClosedDatabase::next);
    assertThrows(IllegalStateException.class, layer::size);
    assertThrows(IllegalStateException.class, () -> tx.put("a", at(1, 0, 0)));
    assertThrows(IllegalStateException.class, db::check);
  }

  @Test
  void aStreamThatIsExhaustedOrClosedHoldsNoSpace() {
    db.load("a", FeatureSource.of(first));
    long packed = db.fileBytes();
    for (int round = 0; round < 10; round++) {
      assertEquals(2000, db.layer("a").features().count());
      db.layer("a").features().close();
      overwrite(round);
    }
    assertTrue(db.fileBytes() < 4 * packed, db.fileBytes() + " against " + packed);
  }

  @Test
  void theCacheOfALayerLastsUntilThatLayerChanges() {
    db.load("a", FeatureSource.of(first));
    Object before = cache();
    db.write(tx -> tx.put("b", at(1, 0, 0)));
    assertSame(before, cache());
    db.write(tx -> tx.put("a", at(1, 0, 0)));
    Object changed = cache();
    assertNotSame(before, changed);
    db.compact();
    assertNotSame(changed, cache());
  }

  private Object cache() {
    try (LayerState state = db.layer("a").pin()) {
      return state.cache();
    }
  }

  @Test
  void compactionRepacksToTheSizeOfAFreshLoad() throws IOException {
    db.load("b", FeatureSource.of(first));
    db.load("a", FeatureSource.of(first), STR);
    db.createIndex("a", "n");
    long packed;
    double packedFill;
    try (Database fresh = Database.open(directory.resolve("fresh.terrella"))) {
      fresh.load("a", FeatureSource.of(features(1, 2000, 2)), STR);
      packed = fresh.fileBytes();
      packedFill = fresh.layer("a").info().treeFill();
    }
    overwrite(2);
    db.dropLayer("b");
    assertTrue(db.freeBytes() > packed);
    db.compact();
    assertEquals(packed, Files.size(file()));
    reopen();
    assertHolds(db, "a", features(1, 2000, 2));
    LayerInfo info = db.layer("a").info();
    assertEquals(packedFill, info.treeFill());
    assertEquals(Packing.STR, info.packing());
    assertEquals(List.of("n"), info.indexedProperties());
  }

  @Test
  void recordsOfOneLayerSurviveBeingMovedOutOfAnothersRemains() {
    db.write(
        tx -> {
          for (int i = 0; i < 20_000; i++) {
            tx.put(i % 10 == 0 ? "a" : "b", i % 10 == 0 ? first.get(i / 10) : at(i, 1, i % 90));
          }
        });
    long before = addressOfFirst();
    db.dropLayer("b");
    assertTrue(before != addressOfFirst());
    assertHolds(db, "a", first);
  }

  private long addressOfFirst() {
    try (LayerState state = db.layer("a").pin()) {
      return state.find(FeatureId.of(1));
    }
  }

  @Test
  void aBackupHasTheLastCommitAndNotAnOpenTransaction() {
    db.load("a", FeatureSource.of(first));
    Path copy = directory.resolve("copy.terrella");
    try (Transaction tx = db.begin()) {
      tx.dropLayer("a");
      db.backup(copy);
    }
    try (Database restored = Database.openReadOnly(copy)) {
      assertHolds(restored, "a", first);
      assertThrows(IllegalStateException.class, restored::begin);
    }
  }

  @Test
  void eachReasonNotToOpenHasItsOwnException() throws IOException {
    db.load("a", FeatureSource.of(first));
    assertThrows(DatabaseLockedException.class, () -> Database.openExisting(file()));
    Path foreign = Files.writeString(directory.resolve("notes.txt"), "some notes");
    assertThrows(UnknownFormatException.class, () -> Database.open(foreign));
    Path missing = directory.resolve("missing.terrella");
    String message =
        assertThrows(TerrellaException.class, () -> Database.openExisting(missing)).getMessage();
    assertTrue(message.contains("missing.terrella"), message);
    assertEquals(
        "there is no layer 'b'; the layers are a",
        assertThrows(NoSuchLayerException.class, () -> db.layer("b")).getMessage());
  }

  @Test
  void damageIsReportedByTheCheckAndThrownByARead() throws IOException {
    db.load("a", FeatureSource.of(first));
    db.load("b", FeatureSource.of(first));
    int page = (int) (addressOfFirst() >>> 16);
    db.close();
    byte[] bytes = Files.readAllBytes(file());
    bytes[page * 4096 + 100] ^= 1;
    Files.write(file(), bytes);
    reopen();
    CheckReport report = db.check();
    assertFalse(report.isSound());
    assertEquals(2000, report.features());
    assertTrue(report.problems().get(0).startsWith("layer 'a': "), report.toString());
    assertThrows(DamagedDatabaseException.class, () -> db.layer("a").get(FeatureId.of(1)));
    assertThrows(DamagedDatabaseException.class, () -> db.layer("a").features().toList());
    assertThrows(DamagedDatabaseException.class, () -> db.write(tx -> tx.put("a", at(1, 0, 0))));
    assertThrows(DamagedDatabaseException.class, db::compact);
    assertEquals(first, db.layer("b").features().toList());
  }

  @Test
  void aRefusedOpenLeavesTheLockThatAnotherClassLoaderHolds() throws IOException {
    Path locks = Path.of("/proc/locks");
    assumeTrue(Files.isReadable(locks));
    db.write(tx -> tx.createLayer("a"));
    db.close();
    String inode = ":" + Files.getAttribute(file(), "unix:ino") + " ";
    try (FileChannel other = FileChannel.open(file(), StandardOpenOption.WRITE)) {
      other.lock();
      assumeTrue(Files.readString(locks).contains(inode));
      for (int attempt = 0; attempt < 2; attempt++) {
        assertThrows(DatabaseLockedException.class, () -> Database.open(file()));
        assertTrue(Files.readString(locks).contains(inode));
      }
    }
    db = Database.open(file());
    assertEquals(List.of("a"), db.layerNames());
  }
}
