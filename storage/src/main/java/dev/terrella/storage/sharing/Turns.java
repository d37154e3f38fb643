package dev.terrella.storage.sharing;

import dev.terrella.storage.file.StorageException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Lets the threads of a process write one at a time, in the order in which they asked. */
final class Turns {
  private final Path name;

  /** Not a lock, since any thread may end a transaction. */
  private final Semaphore turn = new Semaphore(1, true);

  private volatile @Nullable Thread holder;

  Turns(Path name) {
    this.name = name;
  }

  /** An interrupt ends a wait, and is kept. A thread that need not wait ignores it. */
  void take(Duration limit) {
    if (Thread.currentThread().equals(holder)) {
      throw new IllegalStateException("this thread already has a transaction open on " + name);
    }
    try {
      if ((turn.hasQueuedThreads() || !turn.tryAcquire())
          && !turn.tryAcquire(TimeUnit.NANOSECONDS.convert(limit), TimeUnit.NANOSECONDS)) {
        throw new StorageException(
            StorageException.Reason.LOCKED,
            name + " is locked: another thread is still writing after " + limit.toMillis() + " ms");
      }
    } catch (InterruptedException e) {
      throw StorageException.cancelled(name, e);
    }
    holder = Thread.currentThread();
  }

  /** Lets the next thread in. A closing database adds a turn, for those that wait to pass on. */
  void give() {
    holder = null;
    turn.release();
  }
}
