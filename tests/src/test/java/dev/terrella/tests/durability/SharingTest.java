package dev.terrella.tests.durability;

import static dev.terrella.tests.durability.Samples.EVERYWHERE;
import static dev.terrella.tests.durability.Samples.LAYER;
import static dev.terrella.tests.durability.Samples.features;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Database;
import dev.terrella.DatabaseLockedException;
import dev.terrella.Feature;
import dev.terrella.Layer;
import dev.terrella.Snapshot;
import dev.terrella.TerrellaException;
import dev.terrella.Transaction;
import dev.terrella.storage.file.DiskEvent;
import dev.terrella.storage.file.DiskInterceptor;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Readers and writers of one file, in several processes. */
class SharingTest {
  private static final int SIZE = 300;

  @TempDir Path directory;
  private Path file;

  /** Obeys one word at a time from its arguments, says "done", and holds on until it is killed. */
  static final class Other {
    private Other() {}

    public static void main(String[] words) throws IOException {
      Path path = Path.of(words[0]);
      try {
        switch (words[1]) {
          case "rewrite" -> {
            try (Database db = Database.open(path)) {
              for (int edition = 1; edition <= Integer.parseInt(words[2]); edition++) {
                Samples.put(db, features(0, SIZE, edition));
              }
            }
          }
          case "scribble" -> {
            try (Database db = Database.open(path);
                Transaction abandoned = db.begin()) {
              features(0, 40 * SIZE, 9).forEach(feature -> abandoned.put(LAYER, feature));
            }
          }
          case "pin" -> Database.openReadOnly(path).snapshot();
          case "hold" -> Database.open(path);
          default -> {
            // Release 1 takes one lock: shared to read, and exclusive to write.
            var channel = FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE);
            if (channel.tryLock(1L << 62, 1, words[1].equals("old reader")) == null) {
              throw new OverlappingFileLockException();
            }
          }
        }
        System.out.println("done");
      } catch (DatabaseLockedException | OverlappingFileLockException e) {
        System.out.println("refused");
      }
      System.in.readAllBytes();
    }
  }

  @BeforeEach
  void create() {
    file = Samples.create(directory, SIZE);
  }

  private Child other(String outcome, String... words) throws IOException {
    Child child =
        Child.start(
            Other.class,
            Stream.concat(Stream.of(file.toString()), Stream.of(words)).toArray(String[]::new));
    assertEquals(outcome, child.readLine());
    return child;
  }

  private static List<Feature> all(Layer layer) {
    return layer.features().toList();
  }

  private static void await(BooleanSupplier condition) {
    for (int left = 5000; !condition.getAsBoolean(); left--) {
      assertTrue(left > 0, "it never came about");
      LockSupport.parkNanos(2_000_000);
    }
  }

  /** Drops this process's locks on a file, as any copy of it does. */
  private static void copy(Path path) throws IOException {
    Files.readAllBytes(path);
  }

  private void copyTheFolder() throws IOException {
    for (String name : Samples.fileNames(directory)) {
      copy(directory.resolve(name));
    }
  }

  @Test
  void aSnapshotOutlastsWritersThatCameAfterItEvenIfItsProcessCopiesTheFile() throws IOException {
    try (Database reader = Database.openReadOnly(file);
        Snapshot first = reader.snapshot()) {
      copy(file);
      other("done", "rewrite", "3").close();
      try (Snapshot second = reader.snapshot()) {
        other("done", "rewrite", "5").close();
        assertEquals(features(0, SIZE, 0), all(first.layer(LAYER)));
        assertEquals(features(0, SIZE, 3), all(second.layer(LAYER)));
        assertEquals(Map.of(LAYER, features(0, SIZE, 5)), Samples.soundContents(reader));
      }
    }
    assertEquals(List.of("db.terrella"), Samples.fileNames(directory));
  }

  @Test
  void aKilledReaderHoldsNothingBack() throws IOException {
    try (Database db = Database.open(file)) {
      try (var unused = other("done", "pin")) {
        Samples.put(db, features(0, SIZE, 1));
        assertEquals(1, db.openSnapshots());
        assertTrue(db.heldBytes() > 0);
      }
      assertEquals(0, db.openSnapshots());
      assertEquals(0, db.heldBytes());
    }
  }

  @Test
  void aReaderFollowsACompactionAtOnceAndAFileMovedIntoPlaceSoon() throws IOException {
    Path copy = directory.resolve("copy");
    try (Database reader = Database.openReadOnly(file);
        Snapshot first = reader.snapshot()) {
      reader.backup(copy);
      try (Database db = Database.open(file)) {
        for (int edition = 1; edition < 4; edition++) {
          db.compact();
          Samples.put(db, features(0, SIZE, edition));
          assertEquals(Map.of(LAYER, features(0, SIZE, edition)), Samples.soundContents(reader));
        }
      }
      assertEquals(features(0, SIZE, 0), all(first.layer(LAYER)));
      Files.move(copy, file, REPLACE_EXISTING);
      await(() -> all(reader.layer(LAYER)).equals(features(0, SIZE, 0)));
    }
  }

  @Test
  void aReaderSeesNoCommitBeforeItIsDurable() throws IOException {
    List<Long> sizes = new ArrayList<>();
    try (Database db = Database.open(file);
        Database reader = Database.openReadOnly(file)) {
      Samples.put(db, features(0, 1, 1));
      DiskInterceptor looking =
          event -> {
            if (event instanceof DiskEvent.Sync) {
              try (Database fresh = Database.openReadOnly(file)) {
                sizes.addAll(List.of(reader.layer(LAYER).size(), fresh.layer(LAYER).size()));
              }
            }
          };
      try (var unused = DiskInterceptor.install(directory, looking)) {
        Samples.put(db, features(SIZE, SIZE + 1, 1));
      }
      sizes.add(reader.layer(LAYER).size());
    }
    assertEquals(List.of(300L, 300L, 301L), sizes);
  }

  @Test
  void aReadersIndexNeverMissesWhatAnotherHasWritten() {
    try (Database db = Database.open(file);
        Database reader = Database.openReadOnly(file)) {
      db.createIndex(LAYER, "edition");
      for (long edition = 1; edition < 6; edition++) {
        Samples.put(db, features(0, 2, edition));
        for (int repeat = 0; repeat < 5; repeat++) {
          assertEquals(2, reader.layer(LAYER).count(EVERYWHERE.where("edition", edition)));
        }
      }
    }
  }

  @Test
  void copyingTheFileLetsNoSecondWriterIn() throws IOException {
    try (var unused = Database.open(file)) {
      copy(file);
      other("refused", "hold").close();
    }
  }

  @Test
  void aWriterThatLostEveryLockKeepsWhatAnotherCommittedAndFailsItsOwnStaleWork()
      throws IOException {
    try (Database db = Database.open(file)) {
      try (Snapshot stale = db.snapshot();
          Transaction overtaken = db.begin()) {
        overtaken.put(LAYER, Samples.feature(0, 99));
        copyTheFolder();
        other("done", "rewrite", "3").close();
        assertThrows(TerrellaException.class, overtaken::commit);
        assertEquals(features(0, SIZE, 3), all(db.layer(LAYER)));
        assertThrows(TerrellaException.class, () -> all(stale.layer(LAYER)));
      }
      copyTheFolder();
      try (var unused = other("done", "hold")) {
        assertThrows(DatabaseLockedException.class, db::begin);
      }
      Samples.put(db, features(SIZE, SIZE + 1, 3));
    }
    assertEquals(Map.of(LAYER, features(0, SIZE + 1, 3)), Samples.soundContents(file));
  }

  @Test
  void aWriterThatSlippedInAndCommittedNothingFailsTheOpenTransaction() throws IOException {
    for (String[] visit : new String[][] {{"scribble"}, {"hold"}}) {
      try (Database db = Database.open(file)) {
        try (Transaction exposed = db.begin()) {
          features(0, 40 * SIZE, 1).forEach(feature -> exposed.put(LAYER, feature));
          copyTheFolder();
          other("done", visit).close();
          var e = assertThrows(TerrellaException.class, exposed::commit);
          assertTrue(e.getMessage().contains("lock file"), e.getMessage());
        }
        Samples.put(db, features(0, 1, 0));
      }
      assertEquals(Map.of(LAYER, features(0, SIZE, 0)), Samples.soundContents(file));
    }
  }

  @Test
  void aWriterMakesItsLockFileAgain() throws IOException {
    try (Database db = Database.open(file)) {
      Files.delete(directory.resolve("db.terrella.terrella-lock"));
      await(
          () -> {
            db.begin().close();
            return Files.exists(directory.resolve("db.terrella.terrella-lock"));
          });
      copy(file);
      other("refused", "hold").close();
    }
    assertEquals(List.of("db.terrella"), Samples.fileNames(directory));
  }

  @Test
  void anOlderCopyWrittenOverTheFileStopsTheWriterAndAReadersSnapshot() throws IOException {
    byte[] older = Files.readAllBytes(file);
    try (Database db = Database.open(file)) {
      Samples.put(db, features(0, SIZE, 1));
      try (Database reader = Database.openReadOnly(file);
          Snapshot snapshot = reader.snapshot()) {
        Files.write(file, Arrays.copyOf(older, (int) Files.size(file)), StandardOpenOption.WRITE);
        for (int repeat = 0; repeat < 2; repeat++) {
          var e = assertThrows(TerrellaException.class, () -> Samples.put(db, features(0, 1, 2)));
          assertTrue(e.getMessage().contains("copied over"), e.getMessage());
        }
        assertEquals(features(0, SIZE, 0), all(reader.layer(LAYER)));
        assertThrows(TerrellaException.class, () -> all(snapshot.layer(LAYER)));
      }
    }
    assertEquals(Map.of(LAYER, features(0, SIZE, 0)), Samples.soundContents(file));
  }

  @Test
  void noWriteToAReplacedOrDeletedFileIsAcknowledged() throws IOException {
    Path copy = directory.resolve("copy");
    List<Consumer<Database>> writes =
        List.of(db -> Samples.put(db, features(0, 1, 1)), Database::compact);
    for (Consumer<Database> write : writes) {
      for (int events = 0; events < 3; events++) {
        int[] left = {events};
        try (Database db = Database.open(file)) {
          Samples.put(db, features(0, 1, 0));
          db.backup(copy);
          DiskInterceptor replacing =
              event -> {
                if (left[0]-- == 0) {
                  Files.move(copy, file, REPLACE_EXISTING);
                }
              };
          try (var unused = DiskInterceptor.install(directory, replacing)) {
            var e = assertThrows(TerrellaException.class, () -> write.accept(db));
            assertTrue(e.getMessage().contains("has taken its name"), e.getMessage());
          }
          assertThrows(TerrellaException.class, db::begin);
        }
        assertEquals(Map.of(LAYER, features(0, SIZE, 0)), Samples.soundContents(file));
      }
    }
    try (Database db = Database.open(file)) {
      Files.delete(file);
      var e = assertThrows(TerrellaException.class, db::begin);
      assertTrue(e.getMessage().contains("deleted"), e.getMessage());
    }
  }

  @Test
  void aSecondWriterWaitsOnlyIfAskedAndOnlySoLong() throws IOException {
    Database first = Database.open(file);
    assertThrows(DatabaseLockedException.class, () -> Database.open(file, Duration.ofMillis(30)));
    Thread closer =
        new Thread(
            () -> {
              LockSupport.parkNanos(50_000_000);
              first.close();
            });
    closer.start();
    Database.openExisting(file, Duration.ofMinutes(1)).close();
  }

  @Test
  void releaseOneAndThisReleaseKeepEachOtherOutOfAVersionOneFile() throws IOException {
    try (InputStream in = SharingTest.class.getResourceAsStream("version-1.terrella")) {
      Files.copy(in, file, REPLACE_EXISTING);
    }
    try (var unused = other("done", "old writer")) {
      assertThrows(DatabaseLockedException.class, () -> Database.open(file));
      assertThrows(DatabaseLockedException.class, () -> Database.openReadOnly(file));
    }
    try (var unused = other("done", "old reader");
        Database reader = Database.openReadOnly(file)) {
      assertEquals(List.of(), reader.check().problems());
    }
    try (var unused = other("done", "old reader")) {
      assertThrows(DatabaseLockedException.class, () -> Database.open(file));
    }
    try (var unused = Database.open(file)) {
      other("refused", "old reader").close();
    }
    try (Database reader = Database.openReadOnly(file)) {
      other("refused", "old writer").close();
      other("done", "rewrite", "1").close();
      assertEquals(features(0, SIZE, 1), all(reader.layer(LAYER)));
    }
    assertEquals(2, Files.readAllBytes(file)[8], "a commit beside a reader upgrades the file");
  }

  @Test
  void aDatabaseOpensFromAJar() throws IOException {
    Path jar = directory.resolve("app.jar");
    try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      Path entry = Files.copy(file, zip.getPath("places.terrella"));
      assertEquals(Map.of(LAYER, features(0, SIZE, 0)), Samples.soundContents(entry));
    }
    URI resource = URI.create("jar:" + jar.toUri() + "!/places.terrella");
    try (Database db = Database.openResource(resource.toURL())) {
      assertEquals(Map.of(LAYER, features(0, SIZE, 0)), Samples.soundContents(db));
      assertTrue(Files.notExists(db.path()));
      assertThrows(IllegalStateException.class, db::begin);
    }
  }
}
