package dev.terrella.read;

import org.jspecify.annotations.Nullable;

/** Results that are read one by one from a pinned commit. It may throw what storage throws. */
interface Results<T> {
  /** Returns the next result, or null at the end. */
  @Nullable T next();

  /** Stops any work on other threads. It is called before the pin is released. */
  default void stop() {}
}
