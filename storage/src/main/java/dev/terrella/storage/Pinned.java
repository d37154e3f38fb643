package dev.terrella.storage;

import dev.terrella.storage.record.StoreReader;

/** Pages that stay as they are until this is closed. Thread-safe. */
public interface Pinned extends StoreReader, AutoCloseable {
  /** Throws {@link IllegalStateException} if the pages can no longer be read. */
  void ensureOpen();

  @Override
  void close();
}
