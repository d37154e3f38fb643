package dev.terrella.tests.durability;

import static dev.terrella.tests.durability.Samples.LAYER;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.Layer;
import dev.terrella.Snapshot;
import dev.terrella.Transaction;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class LifetimeTest {
  @TempDir Path directory;

  @Test
  void everythingThatCameFromAClosedDatabaseThrows() {
    Path file = Samples.create(directory, 500);
    Database db = Database.open(file);
    Layer layer = db.layer(LAYER);
    Snapshot snapshot = db.snapshot();
    Iterator<Feature> started = layer.features().iterator();
    started.next();
    Transaction transaction = db.begin();
    transaction.put(LAYER, Samples.feature(1, 1));
    db.close();
    db.close();
    List<Executable> uses =
        List.of(
            db::snapshot,
            db::compact,
            db::check,
            layer::size,
            () -> snapshot.layer(LAYER),
            () -> started.forEachRemaining(feature -> {}),
            transaction::commit);
    uses.forEach(use -> assertThrows(IllegalStateException.class, use));
    transaction.close();
    snapshot.close();
    assertEquals(Map.of(LAYER, Samples.features(0, 500, 0)), Samples.soundContents(file));
  }

  @Test
  void aClosedSnapshotThrowsAndLeavesTheDatabaseOpen() {
    try (Database db = Database.open(Samples.create(directory, 10))) {
      Snapshot snapshot = db.snapshot();
      Layer layer = snapshot.layer(LAYER);
      snapshot.close();
      assertThrows(IllegalStateException.class, () -> layer.get(FeatureId.of(1)));
      assertEquals(10, db.layer(LAYER).size());
    }
  }

  @Test
  void closingUnderBusyThreadsOnlyEverGivesThemAnIllegalStateException() throws Exception {
    Path file = Samples.create(directory, 300);
    List<Feature> all = Samples.features(0, 300, 0);
    for (int round = 0; round < 15; round++) {
      Database db = Database.open(file);
      List<Runnable> jobs =
          List.of(
              () -> assertEquals(all, db.layer(LAYER).features().toList()),
              () -> Samples.put(db, all.subList(0, 100)),
              round % 2 == 0 ? db::compact : () -> assertEquals(List.of(), db.check().problems()));
      CountDownLatch running = new CountDownLatch(jobs.size());
      List<FutureTask<Void>> tasks = new ArrayList<>();
      for (Runnable job : jobs) {
        FutureTask<Void> task =
            new FutureTask<>(
                () -> {
                  running.countDown();
                  while (true) {
                    job.run();
                  }
                });
        tasks.add(task);
        new Thread(task).start();
      }
      running.await();
      LockSupport.parkNanos(round * 2_000_000L);
      db.close();
      for (FutureTask<Void> task : tasks) {
        Throwable cause = assertThrows(ExecutionException.class, task::get).getCause();
        assertInstanceOf(IllegalStateException.class, cause, cause::toString);
      }
      assertEquals(Map.of(LAYER, all), Samples.soundContents(file));
    }
  }

  @Test
  void aThreadThatIsInterruptedAgainAndAgainClosesTheFileForNobody() throws Exception {
    try (Database db = Database.open(Samples.create(directory, 1))) {
      FutureTask<Void> writing =
          new FutureTask<>(
              () -> {
                for (int id = 0; id < 40; id++) {
                  Samples.put(db, List.of(Samples.feature(id, 1, 50_000)));
                  if (id % 10 == 0) {
                    db.compact();
                  }
                }
              },
              null);
      Thread writer = new Thread(writing);
      writer.start();
      while (!writing.isDone()) {
        writer.interrupt();
        assertEquals(FeatureId.of(0), db.layer(LAYER).get(FeatureId.of(0)).orElseThrow().id());
      }
      writing.get();
      Samples.put(db, Samples.features(40, 41, 1));
      assertEquals(41, Samples.soundContents(db).get(LAYER).size());
    }
  }
}
