package dev.terrella.read;

import org.jspecify.annotations.Nullable;

/** Results that are read one by one from a pinned commit. It may throw what storage throws. */
interface Results<T> extends AutoCloseable {
  /** Returns the next result, or null at the end. */
  @Nullable T next();

  /** Stops any work on other threads, and drops any temporary file, before the pin is released. */
  @Override
  default void close() {}
}
