package dev.terrella.sql.session;

import static java.util.Objects.requireNonNull;

import dev.terrella.Database;
import dev.terrella.TerrellaException;
import dev.terrella.sql.value.SqlError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A database that all of a process's connections to it share. It is open for reading until one of
 * them writes, so a reader keeps no other process from writing.
 */
public final class SharedFile {
  private static final Map<Path, SharedFile> OPEN = new HashMap<>();

  private final Path path;
  private final boolean isOwn;
  private final Object opening = new Object();
  private int users;
  private @Nullable Database reader;
  private volatile @Nullable Database writer;

  private SharedFile(Path path, @Nullable Database application) {
    this.path = path;
    isOwn = application == null;
    writer = application;
  }

  /** Uses an application's database, and never closes it. */
  public static SharedFile of(Database database) {
    return new SharedFile(database.path(), database);
  }

  /** A file that is not there has no tables, and is made by the first write. */
  public static SharedFile open(Path given, boolean mustExist) {
    Path path;
    try {
      Path absolute = given.toAbsolutePath();
      path =
          mustExist || Files.exists(absolute)
              ? absolute.toRealPath()
              : requireNonNull(absolute.getParent()).toRealPath().resolve(absolute.getFileName());
    } catch (IOException e) {
      throw SqlError.State.CANNOT_CONNECT.error(
          "cannot open " + given + ": there is no such " + (mustExist ? "file" : "folder"), e);
    }
    synchronized (OPEN) {
      SharedFile file = OPEN.containsKey(path) ? OPEN.get(path) : new SharedFile(path, null);
      try {
        file.reader();
      } catch (TerrellaException e) {
        throw SqlError.State.CANNOT_CONNECT.error(String.valueOf(e.getMessage()), e);
      }
      OPEN.put(path, file);
      file.users++;
      return file;
    }
  }

  public Path path() {
    return path;
  }

  /** Returns null while there is no file. */
  @Nullable Database reader() {
    Database open = writer;
    if (open != null) {
      return open;
    }
    synchronized (this) {
      if (reader == null && (path.toFile().length() > 0 || Files.isDirectory(path))) {
        reader = Database.openReadOnly(path);
      }
      return reader;
    }
  }

  Database writer(Duration wait) {
    synchronized (opening) {
      Database open = writer;
      if (open == null) {
        open = Database.open(path, wait);
        writer = open;
      }
      return open;
    }
  }

  void release() {
    synchronized (OPEN) {
      if (isOwn && --users == 0) {
        OPEN.remove(path);
        try (Database unusedReader = reader;
            Database unusedWriter = writer) {
          writer = null;
        }
      }
    }
  }
}
