package dev.terrella.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.FeatureSource;
import dev.terrella.Layer;
import dev.terrella.Query;
import dev.terrella.Relation;
import dev.terrella.Snapshot;
import dev.terrella.Transaction;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The timeout only turns a deadlock into a failure. */
@Timeout(300)
class ConcurrencyTest {
  private static final int SIZE = 1000;
  private static final Cells.Block BLOCK = new Cells.Block(100, -40, 200, 130);
  private static final Query IN_BLOCK = Query.of(Relation.INTERSECTS, BLOCK.window());

  private final ExecutorService threads = Executors.newCachedThreadPool();
  @TempDir Path directory;
  private Database db;

  @BeforeEach
  void open() {
    db = Database.open(directory.resolve("test.terrella"));
    db.load("a", FeatureSource.of(generation(0)));
    db.load("b", FeatureSource.of(generation(0)));
  }

  @AfterEach
  void close() {
    db.close();
    threads.shutdownNow();
  }

  /** Returns all features of one version of a layer. Any one of them tells the version. */
  private static List<Feature> generation(long number) {
    Random random = new Random(number);
    return LongStream.range(0, SIZE)
        .mapToObj(id -> Feature.of(FeatureId.of(id), Cells.geometry(random), Map.of("g", number)))
        .toList();
  }

  private static long numberOf(Feature feature) {
    return (Long) feature.properties().get("g");
  }

  private static void advance(Transaction tx) {
    long next = numberOf(tx.get("a", FeatureId.of(0)).orElseThrow()) + 1;
    for (Feature feature : generation(next)) {
      tx.put("a", feature);
      tx.put("b", feature);
    }
  }

  /** Asserts that both layers are one whole generation, and returns its number. */
  private static long assertWhole(Layer a, Layer b) {
    List<Feature> features = a.features().toList();
    long number = numberOf(features.get(0));
    assertEquals(generation(number), features);
    assertEquals(
        features.stream().filter(BLOCK::holds).map(Feature::id).toList(),
        b.ids(IN_BLOCK).sorted().toList());
    return number;
  }

  @Test
  void readersSeeOnlyWholeCommitsInOrderWhileWritersTakeTurns() throws Exception {
    List<Future<?>> writers = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      writers.add(threads.submit(this::writeTenTimes));
    }
    List<Future<?>> all = new ArrayList<>(writers);
    for (int i = 0; i < 2; i++) {
      all.add(threads.submit(() -> readUntilDone(writers)));
    }
    for (Future<?> thread : all) {
      thread.get();
    }
    assertEquals(30, assertWhole(db.layer("a"), db.layer("b")));
    assertEquals(List.of(), db.check().problems());
  }

  private void writeTenTimes() {
    for (int round = 0; round < 10; round++) {
      db.write(ConcurrencyTest::advance);
      if (round % 5 == 2) {
        db.compact();
      }
    }
  }

  private void readUntilDone(List<Future<?>> writers) {
    long seen = 0;
    do {
      try (Snapshot snapshot = db.snapshot()) {
        long number = assertWhole(snapshot.layer("a"), snapshot.layer("b"));
        assertEquals(Math.max(seen, number), number, "a commit was lost from view");
        seen = number;
      }
      List<Feature> streamed = db.layer("b").features().toList();
      assertEquals(generation(numberOf(streamed.get(0))), streamed);
    } while (!writers.stream().allMatch(Future::isDone));
  }

  @Test
  void anOpenTransactionHoldsUpNoReaderCheckOrBackup() throws Exception {
    Path copy = directory.resolve("copy.terrella");
    try (Transaction tx = db.begin()) {
      advance(tx);
      assertEquals(0, threads.submit(() -> assertWhole(db.layer("a"), db.layer("b"))).get());
      assertEquals(List.of(), threads.submit(db::check).get().problems());
      threads.submit(() -> db.backup(copy)).get();
      tx.commit();
    }
    try (Database backup = Database.openReadOnly(copy)) {
      assertEquals(0, assertWhole(backup.layer("a"), backup.layer("b")));
    }
  }

  @Test
  void aHalfReadQueryHoldsUpNoWriterAndEndsAsItBegan() throws Exception {
    List<Feature> found = new ArrayList<>();
    try (Stream<Feature> stream = db.layer("a").features(IN_BLOCK)) {
      var results = stream.iterator();
      found.add(results.next());
      threads.submit(this::writeTenTimes).get();
      results.forEachRemaining(found::add);
    }
    found.sort((x, y) -> x.id().compareTo(y.id()));
    assertEquals(generation(0).stream().filter(BLOCK::holds).toList(), found);
  }
}
