package dev.terrella.tests.durability;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.storage.file.DiskEvent;
import dev.terrella.storage.file.DiskInterceptor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.zip.CRC32;

/** Cuts the power after every write, sync and rename of random lives, some begun in version 1. */
final class CrashSoak {
  private static final int STEPS = 10;
  private static final int DRAWS = 2;

  private final Path file;
  private final Path rebooted;
  private final Random random;
  private final int wanted;
  private final Set<Long> states = new HashSet<>();

  private CrashSoak(Path directory, int wanted, long seed) throws IOException {
    file = Files.createDirectory(directory.resolve("crashing")).toRealPath().resolve("db");
    rebooted = directory.resolve("rebooted");
    random = new Random(seed);
    this.wanted = wanted;
  }

  static String run(Path directory, int states, long seed) throws IOException {
    CrashSoak soak = new CrashSoak(directory, states, seed);
    int lives = 0;
    while (soak.states.size() < states) {
      soak.live(lives++ % 5 == 1);
    }
    return soak.states.size() + " distinct crash states of " + lives + " databases: each was whole";
  }

  private void live(boolean fromVersionOne) throws IOException {
    SimulatedDisk disk = new SimulatedDisk();
    Files.deleteIfExists(file);
    if (fromVersionOne) {
      try (InputStream in = CrashSoak.class.getResourceAsStream("version-1.terrella")) {
        Files.copy(in, file);
      }
      disk.apply(new DiskEvent.Write(file, 0, ByteBuffer.wrap(Files.readAllBytes(file))));
      disk.apply(new DiskEvent.Sync(file));
      disk.apply(new DiskEvent.SyncDirectory(file.getParent()));
    }
    RandomLife life = new RandomLife(new Random(random.nextLong()), contents(file));
    try (var unused = DiskInterceptor.install(file.getParent(), event -> cut(disk, life, event));
        Database db = Database.open(file)) {
      for (int step = 0; step < STEPS && states.size() < wanted; step++) {
        life.step(db);
        synchronized (this) {
          reboot(disk.afterPowerCut(file, SimulatedDisk.Fate.ALL_DROPPED, random), life.allowed());
        }
      }
    }
  }

  private synchronized void cut(SimulatedDisk disk, RandomLife life, DiskEvent event) {
    disk.apply(event);
    for (SimulatedDisk.Fate fate : SimulatedDisk.Fate.values()) {
      for (int draw = 0; draw < DRAWS && states.size() < wanted; draw++) {
        Optional<byte[]> image = disk.afterPowerCut(file, fate, random);
        CRC32 checksum = new CRC32();
        image.ifPresent(checksum::update);
        if (states.add(
            (long) image.map(bytes -> bytes.length).orElse(0) << 32 | checksum.getValue())) {
          reboot(image, life.allowed());
        }
      }
    }
  }

  private void reboot(Optional<byte[]> image, List<Map<String, List<Feature>>> allowed) {
    try {
      Files.deleteIfExists(rebooted);
      if (image.isPresent()) {
        Files.write(rebooted, image.get());
      }
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    assertTrue(
        allowed.contains(contents(rebooted)), "an acknowledged commit is lost, or one is torn");
  }

  private static Map<String, List<Feature>> contents(Path path) {
    if (Files.notExists(path)) {
      return Map.of();
    }
    try (Database db = Database.openReadOnly(path)) {
      return RandomLife.soundContents(db);
    }
  }
}
