package dev.terrella.tests.durability;

import static dev.terrella.tests.durability.Samples.LAYER;
import static dev.terrella.tests.durability.Samples.features;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Database;
import dev.terrella.DatabaseLockedException;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.TerrellaException;
import dev.terrella.Transaction;
import dev.terrella.storage.file.DiskEvent;
import dev.terrella.storage.file.DiskInterceptor;
import java.io.IOException;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The threads of one process, as they write and hold snapshots. */
class WritersTest {
  @TempDir Path directory;
  private Database db;

  private final List<FutureTask<Void>> tasks = new ArrayList<>();
  private final Semaphore syncMayEnd = new Semaphore(0);
  private final AtomicInteger syncs = new AtomicInteger();

  @BeforeEach
  void open() {
    db = Database.open(Samples.create(directory, 300));
    Samples.put(db, features(0, 1, 0));
  }

  @AfterEach
  void close() {
    db.close();
  }

  /** Starts a thread, and returns once it waits in a method of a class, or has ended. */
  private Thread startAndBlock(String waitsIn, Runnable work) {
    FutureTask<Void> task = new FutureTask<>(work, null);
    tasks.add(task);
    Thread thread = new Thread(task);
    thread.start();
    while (!task.isDone()
        && !(thread.getState() != Thread.State.RUNNABLE
            && Stream.of(thread.getStackTrace()).anyMatch(at -> at.toString().contains(waitsIn)))) {
      LockSupport.parkNanos(100_000);
    }
    return thread;
  }

  private void putBehindASync(int id) {
    startAndBlock("SharedSync.await", () -> Samples.put(db, features(id, id + 1, 0)));
  }

  private AutoCloseable holdTheFirstSync(boolean failing) throws IOException {
    return DiskInterceptor.install(
        directory,
        event -> {
          if (event instanceof DiskEvent.Sync && syncs.incrementAndGet() == 1) {
            syncMayEnd.acquireUninterruptibly();
            if (failing) {
              throw new IOException("Input/output error");
            }
          }
        });
  }

  @Test
  void writersAreServedInOrderAndMayTimeOutOrBeCancelled() throws Exception {
    List<Integer> order = new CopyOnWriteArrayList<>();
    try (var unused = db.begin()) {
      Thread cancelled =
          startAndBlock(
              "Turns.take",
              () -> {
                assertThrows(TerrellaException.class, db::compact);
                assertTrue(Thread.interrupted());
              });
      for (int i = 0; i < 5; i++) {
        int place = i;
        startAndBlock("Turns.take", () -> db.write(tx -> order.add(place)));
      }
      cancelled.interrupt();
      tasks.get(0).get();
      startAndBlock(
          "Turns.take",
          () -> assertThrows(DatabaseLockedException.class, () -> db.begin(Duration.ofMillis(5))));
      tasks.get(6).get();
    }
    for (FutureTask<Void> task : tasks) {
      task.get();
    }
    assertEquals(List.of(0, 1, 2, 3, 4), order);
  }

  @Test
  void commitsThatArriveDuringASyncShareTheNextAndAreUnseenUntilThen() throws Exception {
    try (var unused = holdTheFirstSync(false)) {
      for (int id = 300; id < 308; id++) {
        putBehindASync(id);
      }
      assertEquals(300, db.layer(LAYER).size());
      assertTrue(tasks.stream().noneMatch(FutureTask::isDone));
      syncMayEnd.release();
      for (FutureTask<Void> task : tasks) {
        task.get();
      }
    }
    assertEquals(2, syncs.get());
    assertEquals(Map.of(LAYER, features(0, 308, 0)), Samples.soundContents(db));
  }

  @Test
  void aFailedSyncFailsEveryTransactionThatSawItsCommit() throws Exception {
    try (var unused = holdTheFirstSync(true)) {
      putBehindASync(300);
      putBehindASync(301);
      startAndBlock("SharedSync.await", () -> db.write(tx -> tx.get(LAYER, FeatureId.of(300))));
      try (Transaction open = db.begin()) {
        open.put(LAYER, Samples.feature(302, 0));
        syncMayEnd.release();
        for (FutureTask<Void> task : tasks) {
          Throwable cause = assertThrows(ExecutionException.class, task::get).getCause();
          assertInstanceOf(TerrellaException.class, cause);
        }
        assertThrows(TerrellaException.class, open::commit);
      }
    }
    Samples.put(db, features(0, 1, 0));
    assertEquals(Map.of(LAYER, features(0, 300, 0)), Samples.soundContents(db));
  }

  @Test
  void aThreadThatHasWrittenKeepsNoDirectMemory() throws Exception {
    BufferPoolMXBean direct =
        ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
            .filter(pool -> pool.getName().equals("direct"))
            .findAny()
            .orElseThrow();
    long before = direct.getMemoryUsed();
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      for (int i = 0; i < 8; i++) {
        threads.submit(() -> Samples.put(db, List.of(Samples.feature(0, 1, 1_500_000)))).get();
      }
      assertTrue(direct.getMemoryUsed() - before < 1 << 20);
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void aStreamThatStopsEarlyLetsItsCommitGoAndAnIteratorIsCounted() {
    List<Consumer<Stream<Feature>>> endings =
        List.of(
            all -> assertTrue(all.findFirst().isPresent()),
            all ->
                assertTrue(all.map(Feature::id).filter(FeatureId::isInteger).anyMatch(id -> true)),
            all -> assertEquals(3, all.skip(1).limit(3).toList().size()),
            all -> assertEquals(0, all.takeWhile(feature -> false).count()),
            all -> assertEquals(0, all.limit(0).toArray().length));
    for (Consumer<Stream<Feature>> ending : endings) {
      Stream<Feature> stream = db.layer(LAYER).features(Samples.EVERYWHERE);
      assertEquals(1, db.openSnapshots());
      ending.accept(stream);
      assertEquals(0, db.openSnapshots());
    }
    try (Stream<Feature> stream = db.layer(LAYER).features()) {
      stream.iterator().next();
      Samples.put(db, features(0, 300, 1));
      assertEquals(1, db.openSnapshots());
      assertTrue(db.heldBytes() > 20_000, db.heldBytes() + " bytes");
    }
    assertEquals(0, db.heldBytes());
  }
}
