package dev.terrella.tests.durability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.TerrellaException;
import dev.terrella.storage.file.DiskEvent;
import dev.terrella.storage.file.DiskInterceptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FullDiskTest {
  private static final String FULL = "No space left on device";

  @TempDir Path directory;

  /** Lets some changes through, and then fails one of them, or all. */
  private static final class Filling implements DiskInterceptor {
    private final boolean lasting;
    private int room;

    Filling(int room, boolean lasting) {
      this.room = room;
      this.lasting = lasting;
    }

    @Override
    public void before(DiskEvent event) throws IOException {
      room--;
      if (room == -1 || (lasting && room < 0)) {
        throw new IOException(FULL);
      }
    }

    boolean filled() {
      return room < 0;
    }
  }

  @Test
  void aFailureOfAnyWriteOrSyncLosesNoCommitAndTheDatabaseGoesOn() throws IOException {
    Path master = directory.resolve("master");
    Map<String, List<Feature>> before = Map.of();
    int failures = 0;
    for (Workload.Step step : Workload.steps()) {
      for (boolean lasting : new boolean[] {false, true}) {
        for (int room = 0; attempt(master, step, before, new Filling(room, lasting)); room++) {
          failures++;
        }
      }
      try (Database db = Database.open(master)) {
        step.action().accept(db);
      }
      before = step.after();
    }
    assertTrue(failures > 200, failures + " failures");
  }

  private boolean attempt(
      Path master, Workload.Step step, Map<String, List<Feature>> before, Filling disk)
      throws IOException {
    Path place = Files.createTempDirectory(directory, "attempt");
    Path file = place.resolve("db");
    if (Files.exists(master)) {
      Files.copy(master, file);
    }
    try (Database db = Database.open(file)) {
      boolean done = true;
      try (var unused = DiskInterceptor.install(place, disk)) {
        step.action().accept(db);
      } catch (TerrellaException e) {
        assertTrue(e.getMessage().endsWith(file + ": " + FULL), e.getMessage());
        done = e.getMessage().startsWith("cannot confirm");
      }
      assertEquals(done ? step.after() : before, Samples.soundContents(db), step.name());
      if (!done) {
        step.action().accept(db);
      }
    }
    assertEquals(step.after(), Samples.soundContents(file), step.name());
    assertEquals(List.of("db"), Samples.fileNames(place));
    Files.delete(file);
    return disk.filled();
  }

  @Test
  void aCommitWhoseSyncFailedIsGoneAfterReopening() throws IOException {
    Path file = Samples.create(directory, 10);
    Map<String, List<Feature>> before;
    boolean[] failed = {false};
    DiskInterceptor failingOneSync =
        event -> {
          if (event instanceof DiskEvent.Sync && !failed[0]) {
            failed[0] = true;
            throw new IOException(FULL);
          }
        };
    try (Database db = Database.open(file)) {
      Samples.put(db, Samples.features(0, 1, 1));
      before = Samples.contents(db);
      try (var unused = DiskInterceptor.install(directory, failingOneSync)) {
        assertThrows(TerrellaException.class, () -> Samples.put(db, Samples.features(0, 1, 2)));
      }
    }
    assertEquals(before, Samples.soundContents(file));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aProcessThatReachesItsFileSizeLimitKeepsEveryAcknowledgedCommit() throws Exception {
    Path file = directory.resolve("db");
    List<String> limited = List.of("sh", "-c", "ulimit -f 2000; exec \"$@\"", "sh");
    long acknowledged = 0;
    try (Child child = Child.start(limited, List.of(), CountingWriter.class, file.toString())) {
      String line = child.readLine();
      for (; line.startsWith(CountingWriter.COMMITTED); line = child.readLine()) {
        acknowledged++;
      }
      assertTrue(line.startsWith("cannot ") && line.contains(file.toString()), line);
      assertEquals(0, child.waitFor());
    }
    assertTrue(acknowledged > 10, acknowledged + " commits");
    assertEquals(CountingWriter.contentsAfter(acknowledged), Samples.soundContents(file));
  }
}
