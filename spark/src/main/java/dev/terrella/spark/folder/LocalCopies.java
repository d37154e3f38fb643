package dev.terrella.spark.folder;

import dev.terrella.Database;
import dev.terrella.TerrellaException;
import dev.terrella.spark.bridge.Tasks;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.spark.SparkEnv;

/**
 * Opens databases wherever they are. One that is not on a local disk is copied to it, once for each
 * process, and kept until room is needed.
 */
final class LocalCopies {
  private static final String ROOM = "spark.terrella.cacheBytes";

  /** The least recently used comes first. Its monitor guards the users of each too. */
  private static final Map<Key, Copy> COPIES = new LinkedHashMap<>(16, 0.75f, true);

  private record Key(String location, long bytes, long modifiedMillis) {}

  private static final class Copy {
    final Path folder = Tasks.newFolder();
    int users;
    private boolean whole;

    synchronized Path fetch(Location from, long modifiedMillis) {
      Path file = folder.resolve(from.path().getName());
      if (!whole) {
        try (InputStream in = from.files().open(from.path())) {
          Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
          throw from.cannot("read", e);
        }
        expect(from, modifiedMillis);
        whole = true;
      }
      return file;
    }
  }

  private LocalCopies() {}

  static Database open(Location file, long bytes, long modifiedMillis) {
    Path local = file.local();
    if (local != null) {
      return Database.openReadOnly(local);
    }
    Copy copy = borrow(new Key(file.toString(), bytes, modifiedMillis));
    try {
      // An open database outlives its file, so the copy is needed only until then.
      return Database.openReadOnly(copy.fetch(file, modifiedMillis));
    } finally {
      synchronized (COPIES) {
        copy.users--;
      }
    }
  }

  private static Copy borrow(Key key) {
    long room = SparkEnv.get().conf().getSizeAsBytes(ROOM, "10g");
    synchronized (COPIES) {
      Copy copy = COPIES.computeIfAbsent(key, unused -> new Copy());
      copy.users++;
      long bytes = COPIES.keySet().stream().mapToLong(Key::bytes).sum();
      for (var oldest = COPIES.entrySet().iterator(); bytes > room && oldest.hasNext(); ) {
        Map.Entry<Key, Copy> entry = oldest.next();
        if (entry.getValue().users == 0) {
          bytes -= entry.getKey().bytes;
          Tasks.delete(entry.getValue().folder);
          oldest.remove();
        }
      }
      return copy;
    }
  }

  /** Throws unless a file was last written at a time, if that is not 0. */
  static void expect(Location file, long modifiedMillis) {
    try {
      if (modifiedMillis != 0
          && file.files().getFileStatus(file.path()).getModificationTime() != modifiedMillis) {
        throw changed(file);
      }
    } catch (IOException e) {
      throw file.cannot("read", e);
    }
  }

  static TerrellaException changed(Location file) {
    return new TerrellaException(
        file
            + " has been written to since it was listed; read a backup of a database that is in use, and change a folder only through Spark");
  }
}
