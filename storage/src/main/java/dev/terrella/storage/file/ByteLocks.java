package dev.terrella.storage.file;

import java.io.IOException;
import java.nio.channels.FileLock;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * This process's numbered locks on one database file. Thread-safe, and never waits.
 *
 * <p>Each is the system's record lock on one byte of the file, and on one of its {@link LockFile}
 * if it has one. Either keeps other processes out, so a lock outlasts the loss of the other.
 */
final class ByteLocks {
  /** Where locks are taken. Returns null if another process is in the way. */
  interface Place {
    boolean allowsExclusive();

    @Nullable FileLock tryLock(long first, long count, boolean shared) throws IOException;
  }

  private static final class Held {
    final boolean shared;
    final @Nullable FileLock[] locks = new FileLock[2];
    int users = 1;

    Held(boolean shared) {
      this.shared = shared;
    }
  }

  private final @Nullable Place[] places = new Place[2];
  private final NavigableMap<Long, Held> held = new TreeMap<>();

  ByteLocks(Place file) {
    places[0] = file;
  }

  /** Takes every lock, held or to come, in a second place too. */
  synchronized void addPlace(Place lockFile) throws IOException {
    places[1] = lockFile;
    for (Map.Entry<Long, Held> lock : held.entrySet()) {
      take(lock.getKey(), 1, lock.getValue());
    }
  }

  synchronized void removeSecondPlace() throws IOException {
    places[1] = null;
    for (Held lock : held.values()) {
      drop(lock, 1);
    }
  }

  synchronized boolean tryLock(long number, boolean shared) throws IOException {
    Held lock = held.get(number);
    if (lock != null) {
      boolean joins = shared && lock.shared;
      lock.users += joins ? 1 : 0;
      return joins;
    }
    lock = new Held(shared);
    boolean taken = false;
    try {
      taken = take(number, 1, lock);
    } finally {
      if (taken) {
        held.put(number, lock);
      } else {
        drop(lock);
      }
    }
    return taken;
  }

  synchronized void release(long number) throws IOException {
    Held lock = held.get(number);
    if (lock != null && --lock.users == 0) {
      held.remove(number);
      drop(lock);
    }
  }

  synchronized boolean isOwnedHere(long number) {
    Held lock = held.get(number);
    return lock != null && !lock.shared;
  }

  /** Tells whether anybody, in this process or another, has a lock to themselves. */
  synchronized boolean isOwned(long number) throws IOException {
    Held lock = held.get(number);
    return lock != null ? !lock.shared : !couldTake(number, 1, true);
  }

  /** Tells whether anybody holds any of some locks. Only a writer can ask. */
  synchronized boolean isAnyHeld(long first, long count) throws IOException {
    Long own = held.ceilingKey(first);
    return (own != null && own < first + count) || !couldTake(first, count, false);
  }

  /**
   * Takes a held lock anew, in case the system has dropped it, and tells whether that worked. The
   * JVM will not take it twice, so it is let go for an instant, in one place at a time.
   */
  synchronized boolean renew(long number) throws IOException {
    Held lock = held.get(number);
    for (int i = 0; lock != null && i < places.length; i++) {
      drop(lock, i);
      if (!take(number, 1, lock)) {
        return false;
      }
    }
    return true;
  }

  private boolean couldTake(long first, long count, boolean shared) throws IOException {
    Held trial = new Held(shared);
    try {
      return take(first, count, trial);
    } finally {
      drop(trial);
    }
  }

  private boolean take(long first, long count, Held lock) throws IOException {
    for (int i = places.length - 1; i >= 0; i--) {
      Place place = places[i];
      if (place != null && lock.locks[i] == null && (lock.shared || place.allowsExclusive())) {
        lock.locks[i] = place.tryLock(first, count, lock.shared);
        if (lock.locks[i] == null) {
          return false;
        }
      }
    }
    return true;
  }

  private static void drop(Held lock) throws IOException {
    drop(lock, 0);
    drop(lock, 1);
  }

  private static void drop(Held lock, int place) throws IOException {
    FileLock taken = lock.locks[place];
    lock.locks[place] = null;
    if (taken != null) {
      taken.release();
    }
  }
}
