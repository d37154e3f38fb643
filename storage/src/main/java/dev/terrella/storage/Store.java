package dev.terrella.storage;

import dev.terrella.storage.commit.Committer;
import dev.terrella.storage.commit.Draft;
import dev.terrella.storage.commit.Version;
import dev.terrella.storage.file.LockedFile;
import dev.terrella.storage.file.StorageException;
import dev.terrella.storage.page.PageFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * An open database file, with one writer at a time and any number of readers. Thread-safe. Readers
 * take no lock; the monitor guards all that the writer changes.
 */
public final class Store implements AutoCloseable {
  /** How to open a file. */
  public enum Mode {
    /** Shared with other readers. */
    READ_ONLY,
    /** Exclusive. The file must exist. */
    READ_WRITE,
    /** Exclusive. A missing or empty file is made, but appears only with the first commit. */
    CREATE
  }

  private final Path name;
  private final Path path;
  private final boolean writable;

  private volatile Version current;
  private volatile boolean closed;

  /** Earlier commits of the current file that snapshots may still read. */
  private final List<Version> earlier = new ArrayList<>();

  private @Nullable Committer committer;

  /** The file that the next commit publishes: that of a new database, or of a compaction. */
  private @Nullable Draft draft;

  private @Nullable Thread writer;

  /** The length to cut the file to when the transaction ends. */
  private long keptLength;

  private Store(Path name, Path path, Version current, boolean writable) {
    this.writable = writable;
    this.name = name;
    this.path = path;
    this.current = current;
  }

  /** Opens a database, reading only its headers and catalogue. */
  public static Store open(Path name, Mode mode) {
    try {
      Path path = Draft.realPath(name);
      return mode == Mode.CREATE && Draft.isVacant(path)
          ? create(name, path)
          : openExisting(name, path, mode != Mode.READ_ONLY);
    } catch (IOException e) {
      throw StorageException.cannot("open", name, e);
    }
  }

  private static Store create(Path name, Path path) throws IOException {
    Draft draft = Draft.start(path, name);
    boolean started = false;
    try {
      if (Draft.isVacant(path)) {
        draft.inheritAccess(path);
        Store store = new Store(name, path, Version.empty(draft.file), true);
        store.draft = draft;
        store.committer = draft.committer;
        started = true;
        return store;
      }
    } finally {
      if (!started) {
        draft.discard();
      }
    }
    return openExisting(name, path, true);
  }

  private static Store openExisting(Path name, Path path, boolean writable) throws IOException {
    LockedFile locked = LockedFile.open(path, name, writable);
    try {
      PageFile file = new PageFile(name, locked, Files.size(path));
      Store store = new Store(name, path, Version.newest(file), writable);
      if (writable) {
        store.committer = new Committer(file);
        Files.deleteIfExists(Draft.pathFor(path));
      }
      return store;
    } catch (IOException | RuntimeException e) {
      locked.close();
      throw e;
    }
  }

  /** Returns the file's absolute path, with links resolved. */
  public Path path() {
    return path;
  }

  /** Tells whether the store was opened for writing. */
  public boolean isWritable() {
    return writable;
  }

  /** Pins the latest commit. Never waits. */
  public Snapshot snapshot() {
    while (true) {
      ensureOpen();
      Version version = current;
      AtomicInteger pins = version.pin();
      // If it is still current, the writer that replaces it will see the pin.
      if (version == current) {
        return new Snapshot(this, version, pins);
      }
      pins.decrementAndGet();
    }
  }

  /**
   * Begins a transaction, once that of any other thread has ended.
   *
   * @throws IllegalStateException if the store is read-only, or this thread has a transaction open
   */
  public synchronized WriteTransaction begin() {
    awaitTurn();
    BitSet held = (BitSet) current.usedPages().clone();
    earlier.removeIf(version -> !version.isPinned());
    for (Version version : earlier) {
      held.or(version.usedPages());
    }
    return start(current, held);
  }

  /**
   * Begins a transaction on a new, empty file, whose commit replaces the database atomically. The
   * caller copies into it from a snapshot that it takes after this call. Otherwise as {@link
   * #begin}.
   */
  public synchronized WriteTransaction beginCompaction() {
    awaitTurn();
    Draft target = draft;
    if (target == null) {
      try {
        target = Draft.start(path, name);
        draft = target;
        target.inheritAccess(path);
      } catch (IOException e) {
        discardCompaction();
        throw StorageException.cannot("compact", name, e);
      }
    }
    Version empty = Version.empty(target.file);
    return start(empty, empty.usedPages());
  }

  private WriteTransaction start(Version base, BitSet held) {
    var transaction = new WriteTransaction(this, base, current.header.commit() + 1, held);
    keptLength = current.file.length();
    writer = Thread.currentThread();
    return transaction;
  }

  private void awaitTurn() {
    ensureOpen();
    if (Thread.currentThread().equals(writer)) {
      throw new IllegalStateException("this thread already has a transaction open on " + name);
    }
    boolean interrupted = false;
    while (writer != null && !closed) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    ensureOpen();
    try {
      if (draft == null) {
        committer().settle(current.header);
      }
    } catch (IOException e) {
      throw StorageException.cannot("write", name, e);
    }
  }

  private Committer committer() {
    if (committer == null) {
      throw new IllegalStateException(name + " is open read-only");
    }
    return committer;
  }

  synchronized void commit(Version next, BitSet newPages) {
    ensureOpen();
    try {
      if (draft == null) {
        committer().commit(current.header, next.header, newPages);
        earlier.add(current);
        keptLength = next.file.length();
        current = next;
      } else {
        publish(draft, next);
      }
    } catch (IOException e) {
      throw StorageException.cannot(
          next.equals(current) ? "confirm the commit to" : "write", name, e);
    }
  }

  private void publish(Draft source, Version next) throws IOException {
    PageFile old = current.file;
    boolean replacing = !old.equals(next.file);
    keptLength = PageFile.position(next.header.pageCount());
    next.file.trim(keptLength);
    try {
      source.publish(next.header, replacing);
    } catch (IOException e) {
      keptLength = old.length();
      throw e;
    }
    draft = null;
    committer = source.committer;
    earlier.clear();
    current = next;
    try {
      source.committer.confirmName();
    } finally {
      if (replacing) {
        // Its maps outlive it, for the snapshots that read them.
        old.locked.close();
      }
    }
  }

  synchronized void endTransaction() {
    writer = null;
    notifyAll();
    if (!closed) {
      discardCompaction();
      // While a failed commit's header may be on the disk, its pages must stay.
      if (draft != null || committer().isSettled()) {
        current.file.trim(keptLength);
      }
    }
  }

  private void discardCompaction() {
    Draft abandoned = draft;
    if (abandoned != null && !abandoned.file.equals(current.file)) {
      draft = null;
      try {
        abandoned.discard();
      } catch (IOException e) {
        throw StorageException.cannot("remove", Draft.pathFor(path), e);
      }
    }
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
    notifyAll();
    try {
      try {
        discardCompaction();
      } finally {
        closeFile();
      }
    } catch (IOException e) {
      throw StorageException.cannot("close", name, e);
    }
  }

  private void closeFile() throws IOException {
    if (draft != null) {
      draft.discard();
      return;
    }
    if (committer != null && committer.isSettled() && writer == null) {
      int pages = current.header.pageCount();
      for (Version version : earlier) {
        pages = Math.max(pages, version.isPinned() ? version.header.pageCount() : 0);
      }
      current.file.trim(PageFile.position(pages));
    }
    current.file.locked.close();
  }
}
