package dev.terrella.storage;

import dev.terrella.storage.commit.Version;
import dev.terrella.storage.page.FormatVersion;
import dev.terrella.storage.page.PageFile;
import dev.terrella.storage.page.PageKind;
import dev.terrella.storage.page.VerifiedReads;
import dev.terrella.storage.upkeep.Backup;
import dev.terrella.storage.upkeep.Remains;
import dev.terrella.storage.upkeep.StoreCheck;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import org.jspecify.annotations.Nullable;

/**
 * One commit, which stays readable through later commits and compactions until this is closed.
 * Thread-safe. Buffers that it returned hold arbitrary bytes once it is closed.
 */
public final class Snapshot implements Pinned {
  private static final AtomicIntegerFieldUpdater<Snapshot> CLOSED =
      AtomicIntegerFieldUpdater.newUpdater(Snapshot.class, "closed");

  private final Store store;
  private final Version version;
  private final PageFile file;
  private final AtomicInteger pins;

  /** Set if a transaction copies from this snapshot, which is then not thread-safe. */
  private final @Nullable VerifiedReads copied;

  /** 1 once closed. Every query closes a snapshot, and a monitor would cost it twice as much. */
  private volatile int closed;

  Snapshot(Store store, Version version, AtomicInteger pins, @Nullable VerifiedReads copied) {
    this.copied = copied;
    this.store = store;
    this.version = version;
    this.pins = pins;
    file = version.file;
  }

  @Override
  public ByteBuffer buffer(long page) {
    ensureOpen();
    return copied == null ? file.buffer(page) : copied.buffer(page);
  }

  @Override
  public ByteBuffer block(long page, PageKind kind) {
    ensureOpen();
    return file.payload(page, kind);
  }

  @Override
  public byte[] catalogue() {
    ensureOpen();
    return version.catalogue.content.clone();
  }

  @Override
  public FormatVersion format() {
    return version.header.format();
  }

  /** Returns a place for temporary files: beside the database, if files can be made there. */
  public Path scratchFolder() {
    Path folder = store.path().getParent();
    return folder != null && Files.isWritable(folder)
        ? folder
        : Path.of(System.getProperty("java.io.tmpdir"));
  }

  /** Returns the commit's number: 0 in a new store, and one more for each commit or compaction. */
  public long commitNumber() {
    return version.header.commit();
  }

  /** Returns a random number that tells this commit from those of any other database. */
  public long stamp() {
    return version.header.stamp();
  }

  /** Returns a number that rises with each commit that the store found, and did not make. */
  public long era() {
    return version.era;
  }

  /** Returns what the commits that are read through the same maps share, to compare by identity. */
  public Object maps() {
    return file;
  }

  /** Returns the size that the file needs for this commit, free pages included. */
  public long fileBytes() {
    return PageFile.position(version.header.pageCount());
  }

  /** Returns how much of {@link #fileBytes} is in free pages. */
  public long freeBytes() {
    ensureOpen();
    return fileBytes() - PageFile.position(version.usedPages().cardinality());
  }

  /** Returns another snapshot of the same commit, with a lifetime of its own. */
  public Snapshot duplicate() {
    // If this is still open after the count has risen, the commit was pinned throughout.
    pins.incrementAndGet();
    Snapshot copy = new Snapshot(store, version, pins, copied);
    try {
      ensureOpen();
    } catch (RuntimeException closedAlready) {
      copy.close();
      throw closedAlready;
    }
    return copy;
  }

  /** Starts a check of this commit. */
  public StoreCheck check() {
    ensureOpen();
    return new StoreCheck(this, version, this::ensureOpen);
  }

  /** Starts to read what damage has left of this commit. */
  public Remains remains() {
    ensureOpen();
    return new Remains(version);
  }

  /** Copies this commit to a new file, which appears whole and durable or not at all. */
  public void backup(Path target) {
    ensureOpen();
    Backup.write(version, store.path(), target, this::ensureOpen);
  }

  /** Throws {@link IllegalStateException} if this snapshot or its store is closed. */
  @Override
  public void ensureOpen() {
    store.ensureOpen();
    if (closed != 0) {
      throw new IllegalStateException("this snapshot of " + file.name + " is closed");
    }
    file.ensureValid();
  }

  @Override
  public void close() {
    if (CLOSED.getAndSet(this, 1) == 0) {
      pins.decrementAndGet();
    }
  }
}
