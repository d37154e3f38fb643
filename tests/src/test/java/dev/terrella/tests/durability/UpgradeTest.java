package dev.terrella.tests.durability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.storage.Snapshot;
import dev.terrella.storage.Store;
import dev.terrella.storage.WriteTransaction;
import dev.terrella.storage.file.DiskEvent;
import dev.terrella.storage.file.DiskInterceptor;
import dev.terrella.storage.page.FormatVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Takes a copy of the version-1 fixture to version 2. */
class UpgradeTest {
  @TempDir Path directory;
  @TempDir Path rebooted;

  private Path file;
  private byte[] fixture;

  @BeforeEach
  void copy() throws IOException {
    try (InputStream in = UpgradeTest.class.getResourceAsStream("version-1.terrella")) {
      fixture = in.readAllBytes();
    }
    file = Files.write(directory.toRealPath().resolve("db"), fixture);
  }

  private static FormatVersion format(Path path) {
    try (Store store = Store.open(path, Store.Mode.READ_ONLY);
        Snapshot snapshot = store.snapshot()) {
      return snapshot.format();
    }
  }

  @Test
  void readingBackingUpAndRollingBackLeaveTheVersionAlone() throws IOException {
    try (Database db = Database.open(file)) {
      assertEquals(List.of(), db.check().problems());
      db.backup(directory.resolve("copy"));
    }
    try (Store store = Store.open(file, Store.Mode.READ_WRITE);
        WriteTransaction write = store.begin()) {
      write.upgrade();
    }
    assertArrayEquals(fixture, Files.readAllBytes(file));
    assertEquals(FormatVersion.ONE, format(directory.resolve("copy")));
  }

  @Test
  void theVersionAndTheCatalogueChangeTogetherWheneverThePowerIsCut() throws IOException {
    byte[] upgraded = {2};
    Set<FormatVersion> seen = EnumSet.noneOf(FormatVersion.class);
    cutThePowerThroughout(
        () -> {
          try (Store store = Store.open(file, Store.Mode.READ_WRITE);
              WriteTransaction write = store.begin()) {
            write.upgrade();
            write.commit(upgraded);
          }
        },
        image -> {
          try (Store store = Store.open(image, Store.Mode.READ_ONLY);
              Snapshot snapshot = store.snapshot()) {
            seen.add(snapshot.format());
            assertEquals(snapshot.format() == FormatVersion.TWO, snapshot.catalogue().length == 1);
          }
        });
    assertEquals(EnumSet.allOf(FormatVersion.class), seen);
  }

  @Test
  void aPowerCutInTheFirstWriteOrCompactionLeavesASoundDatabase() throws IOException {
    Feature added = Samples.feature(1, 1);
    Map<String, List<Feature>> before = features(file);
    Map<String, List<Feature>> after = new HashMap<>(before);
    after.put(Samples.LAYER, List.of(added));
    cutThePowerThroughout(
        () -> {
          try (Database db = Database.open(file)) {
            Samples.put(db, List.of(added));
            db.compact();
          }
        },
        image -> assertTrue(List.of(before, after).contains(features(image))));
    assertEquals(after, features(file));
    assertEquals(FormatVersion.TWO, format(file));
  }

  private static Map<String, List<Feature>> features(Path path) {
    try (Database db = Database.openReadOnly(path)) {
      assertEquals(List.of(), db.check().problems());
      Map<String, List<Feature>> layers = new HashMap<>();
      db.layerNames().forEach(name -> layers.put(name, db.layer(name).features().toList()));
      return layers;
    }
  }

  private void cutThePowerThroughout(Runnable work, Consumer<Path> afterReboot) throws IOException {
    SimulatedDisk disk = new SimulatedDisk();
    disk.apply(new DiskEvent.Write(file, 0, ByteBuffer.wrap(fixture)));
    disk.apply(new DiskEvent.Sync(file));
    disk.apply(new DiskEvent.SyncDirectory(directory));
    Random random = new Random(2);
    Set<byte[]> images = new TreeSet<>(Arrays::compare);
    DiskInterceptor cut =
        event -> {
          disk.apply(event);
          for (SimulatedDisk.Fate fate : SimulatedDisk.Fate.values()) {
            images.add(disk.afterPowerCut(file, fate, random).orElseThrow());
          }
        };
    try (var unused = DiskInterceptor.install(directory, cut)) {
      work.run();
    }
    for (byte[] image : images) {
      Path copy = Files.write(rebooted.resolve("db"), image);
      afterReboot.accept(copy);
      Files.delete(copy);
    }
  }
}
