package dev.terrella.tests.durability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Database;
import dev.terrella.DatabaseLockedException;
import dev.terrella.storage.file.DiskEvent;
import dev.terrella.storage.file.DiskInterceptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LockingTest {
  private static final String OPEN = "open";

  @TempDir Path directory;
  private Path file;

  /** Opens a database, says how that went, and holds it until it is killed. */
  static final class Holder {
    private Holder() {}

    public static void main(String[] arguments) throws IOException {
      Path path = Path.of(arguments[1]);
      try (var unused =
          arguments[0].equals("write") ? Database.open(path) : Database.openReadOnly(path)) {
        System.out.println(OPEN);
        System.in.readAllBytes();
      } catch (DatabaseLockedException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  @BeforeEach
  void create() {
    file = Samples.create(directory, 50);
  }

  private String attemptElsewhere(String mode) throws IOException {
    try (Child child = Child.start(Holder.class, mode, file.toString())) {
      return child.readLine();
    }
  }

  private String locked(String purpose) {
    return file + " is locked: it is open for " + purpose + " in another process";
  }

  @Test
  void aWriterKeepsOutOtherWritersUntilItDies() throws Exception {
    try (Child child = Child.start(Holder.class, "write", file.toString())) {
      assertEquals(OPEN, child.readLine());
      var e = assertThrows(DatabaseLockedException.class, () -> Database.open(file));
      assertEquals(locked("writing"), e.getMessage());
      Database.openReadOnly(file).close();
    }
    Database.open(file).close();
  }

  @Test
  void readersShareAFileAndKeepOutNoWriter() throws IOException {
    try (var unused = Database.openReadOnly(file)) {
      Database.openReadOnly(file).close();
      assertEquals(OPEN, attemptElsewhere("read"));
      assertEquals(OPEN, attemptElsewhere("write"));
    }
  }

  @Test
  void theLockOutlastsACompactionABackupARefusedOpenAndAnInterrupt() throws IOException {
    try (Database db = Database.open(file)) {
      Thread.currentThread().interrupt();
      db.compact();
      db.backup(directory.resolve("copy"));
      assertThrows(DatabaseLockedException.class, () -> Database.open(file));
      assertTrue(Thread.interrupted());
      assertEquals(locked("writing"), attemptElsewhere("write"));
    }
  }

  @Test
  void aReadOnlyFileInAReadOnlyDirectoryOpensAndNothingIsWritten() throws IOException {
    byte[] before = Files.readAllBytes(file);
    List<DiskEvent> changes = new ArrayList<>();
    assertTrue(file.toFile().setReadOnly());
    directory.toFile().setWritable(false);
    try (var unused = DiskInterceptor.install(directory, changes::add);
        Database db = Database.openReadOnly(file)) {
      assertEquals(Map.of(Samples.LAYER, Samples.features(0, 50, 0)), Samples.soundContents(db));
      assertThrows(IllegalStateException.class, db::begin);
    } finally {
      directory.toFile().setWritable(true);
    }
    assertEquals(List.of(), changes);
    assertArrayEquals(before, Files.readAllBytes(file));
    assertEquals(List.of("db.terrella"), Samples.fileNames(directory));
  }
}
