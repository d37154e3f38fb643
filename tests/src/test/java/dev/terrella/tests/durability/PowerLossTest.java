package dev.terrella.tests.durability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.storage.file.DiskEvent;
import dev.terrella.storage.file.DiskInterceptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PowerLossTest {
  private static final int DRAWS = 12;

  @TempDir Path directory;
  @TempDir Path rebooted;

  private final SimulatedDisk disk = new SimulatedDisk();
  private final Random random = new Random(4);
  private final Set<Long> states = new HashSet<>();
  private final Set<Long> checkedForAllowed = new HashSet<>();
  private final List<Map<String, List<Feature>>> allowed = new ArrayList<>(List.of(Map.of()));
  private Path file;
  private String place;
  private boolean killAtSync;

  @Test
  void aPowerCutAtAnyWriteOrSyncLeavesTheLastOrTheNextCommitWhole() throws IOException {
    file = directory.toRealPath().resolve("db.terrella");
    try (var unused = DiskInterceptor.install(directory, this::cutAfter)) {
      List<Workload.Step> steps = Workload.steps();
      for (int first = 0; first < steps.size(); first += 4) {
        try (Database db = Database.open(file)) {
          for (Workload.Step step : steps.subList(first, Math.min(steps.size(), first + 4))) {
            place = step.name();
            allowed.add(step.after());
            step.action().accept(db);
            allowed.remove(0);
            checkedForAllowed.clear();
            cut();
          }
        }
      }
    }
    System.out.println(states.size() + " distinct crash states");
    assertTrue(states.size() >= 2000, states.size() + " distinct crash states");
  }

  @Test
  void aPowerCutSoonAfterAKillSparesTheCommitThatWasOnlyInTheCache() throws IOException {
    file = directory.toRealPath().resolve("db.terrella");
    place = "the commit after a kill";
    List<Workload.Step> steps = Workload.steps().subList(0, 3);
    steps.forEach(step -> allowed.add(step.after()));
    try (var unused = DiskInterceptor.install(directory, this::cutAfter)) {
      try (Database db = Database.open(file)) {
        steps.get(0).action().accept(db);
        allowed.remove(0);
        killAtSync = true;
        assertThrows(Killed.class, () -> steps.get(1).action().accept(db));
      }
      killAtSync = false;
      try (Database db = Database.open(file)) {
        assertEquals(steps.get(1).after(), Samples.contents(db));
        steps.get(2).action().accept(db);
      }
    }
  }

  /** Unwinds a commit with none of the repairs that follow a failed write. */
  private static final class Killed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private void cutAfter(DiskEvent event) {
    if (killAtSync && event instanceof DiskEvent.Sync) {
      throw new Killed();
    }
    disk.apply(event);
    cut();
  }

  private void cut() {
    for (SimulatedDisk.Fate fate : SimulatedDisk.Fate.values()) {
      for (int draw = 0; draw < DRAWS; draw++) {
        Optional<byte[]> image = disk.afterPowerCut(file, fate, random);
        long identity = image.map(PowerLossTest::identity).orElse(-1L);
        if (checkedForAllowed.add(identity)) {
          states.add(identity);
          try {
            reboot(image);
          } catch (IOException | RuntimeException | AssertionError e) {
            throw new AssertionError("in '" + place + "' with " + fate + ": " + e, e);
          }
        }
      }
    }
  }

  private static long identity(byte[] image) {
    CRC32 checksum = new CRC32();
    checksum.update(image);
    return (long) image.length << Integer.SIZE | checksum.getValue();
  }

  private void reboot(Optional<byte[]> image) throws IOException {
    Path copy = rebooted.resolve("db-" + states.size() + "-" + checkedForAllowed.size());
    if (image.isPresent()) {
      Files.write(copy, image.get());
    }
    Map<String, List<Feature>> found = Samples.soundContents(copy);
    assertTrue(allowed.contains(found), "neither the last nor the next commit");
    if (states.size() % 20 == 0) {
      Feature extra = Samples.feature(1, 99);
      try (Database db = Database.open(copy)) {
        db.write(tx -> tx.put("after the cut", extra));
      }
      Map<String, List<Feature>> expected = new HashMap<>(found);
      expected.put("after the cut", List.of(extra));
      assertEquals(expected, Samples.soundContents(copy));
    }
    Files.deleteIfExists(copy);
  }
}
