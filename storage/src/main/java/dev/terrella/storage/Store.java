package dev.terrella.storage;

import dev.terrella.storage.commit.Draft;
import dev.terrella.storage.commit.Version;
import dev.terrella.storage.file.StorageException;
import dev.terrella.storage.sharing.Follower;
import dev.terrella.storage.sharing.History;
import dev.terrella.storage.sharing.Writer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** An open database file, with one writer at a time and any number of readers. Thread-safe. */
public final class Store implements AutoCloseable {
  /** How to open a file. */
  public enum Mode {
    /** Beside other readers and a writer, whose commits it follows. */
    READ_ONLY,
    /** As its one writer. The file must exist. */
    READ_WRITE,
    /**
     * As its one writer. A missing or empty file is made, but appears only with the first commit.
     */
    CREATE,
    /** To read what is left of one commit, even with no header or catalogue. */
    SALVAGE
  }

  /** A limit on waiting that is never reached. */
  public static final Duration FOR_EVER = Duration.ofNanos(Long.MAX_VALUE);

  private static final long RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  private final Path name;
  private final Path path;
  private final History history;

  private volatile boolean closed;

  private Store(Path name, Path path, History history) {
    this.name = name;
    this.path = path;
    this.history = history;
  }

  /** Opens a database, reading only its headers and catalogue. */
  public static Store open(Path name, Mode mode) {
    try {
      Path path = Draft.realPath(name);
      return new Store(
          name,
          path,
          switch (mode) {
            case READ_ONLY, SALVAGE -> Follower.open(name, path, mode == Mode.SALVAGE);
            case READ_WRITE -> Writer.open(name, path);
            case CREATE -> Writer.openOrCreate(name, path);
          });
    } catch (IOException e) {
      throw StorageException.cannot("open", name, e);
    }
  }

  /** Starts a database where there is no file, with the access rights of another. */
  public static Store create(Path name, Path model) {
    try {
      Path path = Draft.realPath(name);
      Writer writer = Writer.create(name, path, model);
      if (writer == null) {
        throw new IOException("a file of that name already exists");
      }
      return new Store(name, path, writer);
    } catch (IOException e) {
      throw StorageException.cannot("create", name, e);
    }
  }

  /** Opens a database, and while it is locked tries again, up to a limit or an interrupt. */
  public static Store open(Path name, Mode mode, Duration limit) {
    long start = System.nanoTime();
    while (true) {
      try {
        return open(name, mode);
      } catch (StorageException e) {
        long leftNanos = TimeUnit.NANOSECONDS.convert(limit) - (System.nanoTime() - start);
        if (e.reason() != StorageException.Reason.LOCKED || leftNanos <= 0) {
          throw e;
        }
        try {
          TimeUnit.NANOSECONDS.sleep(Math.min(leftNanos, RETRY_NANOS));
        } catch (InterruptedException interrupt) {
          throw StorageException.cancelled(name, interrupt);
        }
      }
    }
  }

  /**
   * Opens a database read-only from bytes that cannot be mapped where they are. They are copied to
   * a temporary file, which loses its name as soon as it is open, so that a kill leaves nothing.
   */
  public static Store openCopy(InputStream bytes, Path name) throws IOException {
    Path copy = Files.createTempFile("terrella-", ".copy").toRealPath();
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        bytes.transferTo(out);
      }
      // Nothing is made beside a file that cannot be written.
      copy.toFile().setReadOnly();
      return new Store(name, copy, Follower.open(name, copy, false));
    } finally {
      if (!copy.toFile().delete()) {
        copy.toFile().deleteOnExit();
      }
    }
  }

  /** Returns the file's absolute path, with links resolved. */
  public Path path() {
    return path;
  }

  /** Tells whether the store was opened for writing. */
  public boolean isWritable() {
    return history instanceof Writer;
  }

  /** Pins the latest commit. Never waits for a transaction. */
  public Snapshot snapshot() {
    try {
      while (true) {
        ensureOpen();
        Version version = history.latest();
        AtomicInteger pins = version.pin();
        if (history.isLatest(version)) {
          return new Snapshot(this, version, pins, null);
        }
        pins.decrementAndGet();
      }
    } catch (IOException e) {
      throw failure("read", e);
    }
  }

  /** Counts the open snapshots, and the pages that only they keep from being reused. */
  public History.Holds holds() {
    ensureOpen();
    try {
      return history.holds();
    } catch (IOException e) {
      throw failure("read", e);
    }
  }

  /** Begins a transaction, however long that takes. */
  public WriteTransaction begin() {
    return begin(FOR_EVER);
  }

  /**
   * Begins a transaction, once those of the threads that asked earlier have ended.
   *
   * @throws StorageException if the limit passes, or the thread is interrupted as it waits
   * @throws IllegalStateException if the store is read-only, or this thread has a transaction open
   */
  public WriteTransaction begin(Duration limit) {
    return begin(limit, false);
  }

  /**
   * Begins a transaction on a new, empty file, whose commit replaces the database atomically. The
   * caller copies into it from {@link WriteTransaction#last}. Otherwise as {@link #begin()}.
   */
  public WriteTransaction beginCompaction() {
    return begin(FOR_EVER, true);
  }

  private WriteTransaction begin(Duration limit, boolean newFile) {
    ensureOpen();
    if (!(history instanceof Writer writer)) {
      throw new IllegalStateException(name + " is open read-only");
    }
    try {
      Writer.Turn turn = writer.begin(limit, newFile);
      try {
        return new WriteTransaction(this, turn);
      } catch (IOException | RuntimeException | Error e) {
        turn.end();
        throw e;
      }
    } catch (IOException e) {
      throw failure(newFile ? "compact" : "write", e);
    }
  }

  /** Another thread may have closed the store during the call that failed. */
  private StorageException failure(String verb, IOException cause) {
    ensureOpen();
    return StorageException.cannot(verb, name, cause);
  }

  void ensureOpen() {
    if (closed) {
      throw new IllegalStateException("the database " + name + " is closed");
    }
  }

  /** Releases the file. Open snapshots and an open transaction fail from now on. */
  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    try {
      history.close();
    } catch (IOException e) {
      throw StorageException.cannot("close", name, e);
    }
  }
}
