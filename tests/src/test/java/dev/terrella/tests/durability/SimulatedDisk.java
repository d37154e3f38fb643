package dev.terrella.tests.durability;

import dev.terrella.storage.file.DiskEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/**
 * Follows storage's changes, and makes up what a power cut could leave of them. Only what was
 * synced is sure to be there: any other write may be dropped, reordered or torn, and a rename may
 * be lost.
 */
final class SimulatedDisk {
  private static final int SECTOR_BYTES = 512;

  /** What becomes of the changes that were not synced. */
  enum Fate {
    ALL_DROPPED,
    ALL_KEPT,
    ONLY_THE_LAST_KEPT,
    ALL_BUT_ONE_KEPT,
    SOME_KEPT_IN_ANY_ORDER,
    SOME_SECTORS_KEPT,
    ONE_CUT_AT_ANY_BYTE,
    ONE_TURNED_TO_NOISE
  }

  /** A write, or with no bytes a change of length. */
  private static final class Change {
    final int position;
    final byte[] bytes;

    Change(long position, byte[] bytes) {
      this.position = Math.toIntExact(position);
      this.bytes = bytes;
    }

    byte[] applyTo(byte[] image, int from, int to) {
      if (bytes.length == 0) {
        return Arrays.copyOf(image, position);
      }
      byte[] grown = image.length < position + to ? Arrays.copyOf(image, position + to) : image;
      System.arraycopy(bytes, from, grown, position + from, to - from);
      return grown;
    }

    byte[] applyTo(byte[] image) {
      return applyTo(image, 0, bytes.length);
    }
  }

  private static final class Inode {
    byte[] durable = new byte[0];
    final List<Change> unsynced = new ArrayList<>();
  }

  private final Map<Path, Inode> names = new HashMap<>();
  private Map<Path, Inode> durableNames = Map.of();

  void apply(DiskEvent event) {
    if (event instanceof DiskEvent.SyncDirectory) {
      durableNames = Map.copyOf(names);
      return;
    }
    Inode file = names.computeIfAbsent(event.path(), unused -> new Inode());
    if (event instanceof DiskEvent.Write write) {
      byte[] bytes = new byte[write.bytes().remaining()];
      write.bytes().duplicate().get(bytes);
      file.unsynced.add(new Change(write.position(), bytes));
    } else if (event instanceof DiskEvent.Resize resize) {
      file.unsynced.add(new Change(resize.length(), new byte[0]));
    } else if (event instanceof DiskEvent.Rename rename) {
      names.put(rename.target(), names.remove(rename.path()));
    } else {
      file.unsynced.forEach(change -> file.durable = change.applyTo(file.durable));
      file.unsynced.clear();
    }
  }

  /** Returns what may be at a path after a power cut now: some bytes, or no file. */
  Optional<byte[]> afterPowerCut(Path path, Fate fate, Random random) {
    boolean renamed = fate != Fate.ALL_DROPPED && (fate == Fate.ALL_KEPT || random.nextBoolean());
    return Optional.ofNullable((renamed ? names : durableNames).get(path))
        .map(file -> image(file, fate, random));
  }

  private static byte[] image(Inode file, Fate fate, Random random) {
    byte[] image = file.durable.clone();
    List<Change> changes = new ArrayList<>(file.unsynced);
    if (fate == Fate.SOME_KEPT_IN_ANY_ORDER) {
      Collections.shuffle(changes, random);
    }
    int chosen = random.nextInt(Math.max(1, changes.size()));
    for (int i = 0; i < changes.size(); i++) {
      Change change = changes.get(i);
      int length = change.bytes.length;
      image =
          switch (fate) {
            case ALL_DROPPED -> image;
            case ALL_KEPT -> change.applyTo(image);
            case ONLY_THE_LAST_KEPT -> i == changes.size() - 1 ? change.applyTo(image) : image;
            case ALL_BUT_ONE_KEPT -> i == chosen ? image : change.applyTo(image);
            case SOME_KEPT_IN_ANY_ORDER -> random.nextBoolean() ? change.applyTo(image) : image;
            case SOME_SECTORS_KEPT -> someSectors(change, image, random);
            case ONE_CUT_AT_ANY_BYTE ->
                change.applyTo(image, 0, i == chosen ? earlyCut(length, random) : length);
            case ONE_TURNED_TO_NOISE ->
                (i == chosen ? noise(change, random) : change).applyTo(image);
          };
    }
    return image;
  }

  /** Favours the start of a write, where headers are. */
  private static int earlyCut(int length, Random random) {
    return random.nextInt(1 + (random.nextBoolean() ? length : Math.min(length, 100)));
  }

  private static byte[] someSectors(Change change, byte[] image, Random random) {
    byte[] result = image;
    for (int at = 0; at < change.bytes.length; at += SECTOR_BYTES) {
      if (random.nextBoolean()) {
        result = change.applyTo(result, at, Math.min(change.bytes.length, at + SECTOR_BYTES));
      }
    }
    return result;
  }

  private static Change noise(Change change, Random random) {
    byte[] bytes = new byte[change.bytes.length];
    random.nextBytes(bytes);
    return new Change(change.position, bytes);
  }
}
