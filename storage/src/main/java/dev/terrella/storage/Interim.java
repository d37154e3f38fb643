package dev.terrella.storage;

import dev.terrella.storage.page.FormatVersion;
import dev.terrella.storage.page.PageFile;
import dev.terrella.storage.page.PageKind;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * What an open transaction had written at one moment. It stays as it is while the transaction goes
 * on, until either is closed. Thread-safe.
 */
public final class Interim implements Pinned {
  private final PageFile file;
  private final Snapshot base;
  private final long[] openExtents;
  private final AtomicInteger readers;
  private final Runnable ensureTransactionOpen;
  private final AtomicBoolean closed = new AtomicBoolean();

  Interim(
      PageFile file,
      Snapshot base,
      long[] openExtents,
      AtomicInteger readers,
      Runnable ensureTransactionOpen) {
    this.file = file;
    this.base = base;
    this.openExtents = openExtents;
    this.readers = readers;
    this.ensureTransactionOpen = ensureTransactionOpen;
    readers.incrementAndGet();
  }

  /** Returns another pin of the same pages, which is closed by itself. */
  public Interim duplicate() {
    ensureOpen();
    return new Interim(file, base, openExtents, readers, ensureTransactionOpen);
  }

  @Override
  public ByteBuffer buffer(long page) {
    ensureOpen();
    for (long extent : openExtents) {
      if (extent == page) {
        // It has no checksum until it is full.
        return file.unverified(page);
      }
    }
    return file.buffer(page);
  }

  @Override
  public ByteBuffer block(long page, PageKind kind) {
    ensureOpen();
    return file.payload(page, kind);
  }

  @Override
  public byte[] catalogue() {
    return base.catalogue();
  }

  @Override
  public FormatVersion format() {
    return base.format();
  }

  @Override
  public void ensureOpen() {
    ensureTransactionOpen.run();
    if (closed.get()) {
      throw new IllegalStateException("this read of " + file.name + " is closed");
    }
  }

  @Override
  public void close() {
    if (!closed.getAndSet(true)) {
      readers.decrementAndGet();
    }
  }
}
