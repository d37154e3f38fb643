package dev.terrella.storage.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One reader's or writer's hold on a file, and what its locks mean. Thread-safe. "Locks" in
 * docs/file-format.md is the protocol.
 */
public final class LockedFile {
  /** The only lock of release 1: its writer owns it, and its readers share it. */
  private static final long RELEASE_ONE = 0;

  private static final long WRITER = 1;

  /** Owned by a writer from its first commit on. While it is, only a mirrored header counts. */
  private static final long COMMITTER = 2;

  private static final long READERS = 3;

  /** Shared by everybody, so that the classes of two class loaders meet on it. */
  private static final long USERS = 4;

  /** A reader shares the lock of this number plus the catalogue's page of each commit it reads. */
  private static final long COMMITS = 8;

  /** How long a writer gives readers to let go of a lock that they hold only in passing. */
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(2);

  private static final long PAUSE_NANOS = 200_000;

  /** Less than another writer needs to open the file and sync it. */
  private static final long RENEWAL_NANOS = TimeUnit.MILLISECONDS.toNanos(1);

  /** Release 1 can slip in during each renewal of its lock, so those are rarer. */
  private static final long RELEASE_ONE_RENEWAL_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private final OpenFile file;
  private final ByteLocks locks;
  private final Path name;
  private final @Nullable Disk disk;
  private final List<Long> held = new ArrayList<>();
  private volatile Path path;
  private long renewedNanos = System.nanoTime();
  private long allRenewedNanos = renewedNanos;
  private boolean closed;

  /** Whether another writer may have had the file since {@link #forgetLapse}. */
  private volatile boolean lapsed;

  /** What a file is opened for. */
  public enum Use {
    READ,
    WRITE,
    /** To write a file that is not yet a database, and so has no lock file. */
    DRAFT
  }

  private LockedFile(OpenFile file, Path path, Path name, Use use) {
    this.file = file;
    this.path = path;
    this.name = name;
    locks = file.locks;
    disk = use == Use.READ ? null : new Disk(path, file.writing());
  }

  /** Opens an existing file by its real path. Errors call it by the given name. */
  public static LockedFile open(Path path, Path name, Use use) throws IOException {
    // A compaction may swap the file at any step.
    while (true) {
      OpenFile file = OpenFile.open(path, use != Use.READ);
      if (file == null) {
        continue;
      }
      LockedFile locked = new LockedFile(file, path, name, use);
      boolean opened = false;
      try {
        locked.lock(use);
        opened = file.isAt(path);
      } catch (OverlappingFileLockException e) {
        throw locked.refusal("use", "elsewhere in this process");
      } finally {
        if (!opened) {
          locked.close();
        }
      }
      if (opened) {
        return locked;
      }
    }
  }

  private synchronized void lock(Use use) throws IOException {
    take(USERS, true);
    if (use != Use.DRAFT) {
      file.useLockFile(path, path);
    }
    if (use == Use.READ) {
      for (long start = System.nanoTime(); !take(READERS, true); ) {
        pause(start, "writing");
      }
      return;
    }
    if (locks.isOwnedHere(WRITER)) {
      throw refusal("writing", "elsewhere in this process");
    }
    if (locks.isOwned(RELEASE_ONE)) {
      throw refusal("writing", "in another process");
    }
    own(WRITER);
    file.claimLockFile();
    // Readers of a version-1 file give this up when they see a writer, but not those of release 1.
    for (long start = System.nanoTime(); !take(RELEASE_ONE, false); ) {
      if (!hasReaders()) {
        // The last reader may have left just now.
        if (take(RELEASE_ONE, false)) {
          return;
        }
        throw refusal(locks.isOwned(RELEASE_ONE) ? "writing" : "reading", "in another process");
      }
      pause(start, "reading");
    }
  }

  /** Takes a lock that others share only for an instant, to see whether it is owned. */
  private void own(long number) throws IOException {
    for (long start = System.nanoTime(); !take(number, false); ) {
      if (locks.isOwned(number)) {
        throw refusal("writing", "in another process");
      }
      pause(start, "reading");
    }
  }

  private void pause(long startNanos, String purpose) {
    if (System.nanoTime() - startNanos > PATIENCE_NANOS) {
      throw refusal(purpose, "in another process");
    }
    LockSupport.parkNanos(PAUSE_NANOS);
  }

  private boolean take(long number, boolean shared) throws IOException {
    return locks.tryLock(number, shared) && held.add(number);
  }

  private void release(long number) throws IOException {
    if (held.remove(Long.valueOf(number))) {
      locks.release(number);
    }
  }

  private StorageException refusal(String purpose, String where) {
    return new StorageException(
        StorageException.Reason.LOCKED,
        name + " is locked: it is open for " + purpose + " " + where);
  }

  /**
   * Keeps a writer of release 1, which heeds no registration, from a file that it could write. A
   * reader repeats this, as it must make way for a later writer, which keeps release 1 out instead.
   */
  public synchronized void keepOutReleaseOne() throws IOException {
    if (locks.isOwned(WRITER)) {
      release(RELEASE_ONE);
    } else if (!held.contains(RELEASE_ONE) && !take(RELEASE_ONE, true) && !locks.isOwned(WRITER)) {
      throw refusal("writing", "in another process");
    }
  }

  /** Ends {@link #keepOutReleaseOne}, once the file has a format that release 1 refuses. */
  public synchronized void ignoreReleaseOne() throws IOException {
    release(RELEASE_ONE);
  }

  /** Registers a reader of the commit with a catalogue. Fails only while a writer is looking. */
  public synchronized boolean register(int cataloguePage) throws IOException {
    return take(COMMITS + cataloguePage, true);
  }

  public synchronized void unregister(int cataloguePage) throws IOException {
    release(COMMITS + cataloguePage);
  }

  /** Tells a writer whether anybody reads a commit whose catalogue is on one of some pages. */
  public boolean isRegistered(int firstPage, int pages) throws IOException {
    return locks.isAnyHeld(COMMITS + firstPage, pages);
  }

  /** Tells a writer whether the file is open read-only anywhere. */
  public boolean hasReaders() throws IOException {
    return locks.isAnyHeld(READERS, 1);
  }

  /** Tells readers that from now on, a header that is not mirrored may be of a commit in flight. */
  public synchronized void announceCommits() throws IOException {
    if (!held.contains(COMMITTER)) {
      own(COMMITTER);
    }
  }

  public boolean areCommitsAnnounced() throws IOException {
    return locks.isOwned(COMMITTER);
  }

  /** Takes a writer's locks again, unless it has just done so. Throws if another has them. */
  public synchronized void renewLocks() throws IOException {
    long now = System.nanoTime();
    if (now - renewedNanos > RENEWAL_NANOS) {
      // In this order, a writer that slipped in has either been met or left its traces.
      renew(WRITER, now);
      if (!file.renewLockFile(path)) {
        lapsed = true;
        renew(WRITER, now);
      }
      if (now - allRenewedNanos > RELEASE_ONE_RENEWAL_NANOS) {
        renew(RELEASE_ONE, now);
        renew(COMMITTER, now);
        allRenewedNanos = now;
      }
      renewedNanos = now;
    }
  }

  /**
   * Tells whether a renewal has found the lock file removed or claimed. Then another writer may
   * have written over pages that are not yet committed, even if it committed nothing itself.
   */
  public boolean hasLapsed() {
    return lapsed;
  }

  /** Ends {@link #hasLapsed}, while no page waits for its commit. */
  public void forgetLapse() {
    lapsed = false;
  }

  /** Another would-be writer may own a lock for a moment, before it finds the next one taken. */
  private void renew(long number, long startNanos) throws IOException {
    while (!locks.renew(number)) {
      pause(startNanos, "writing");
    }
  }

  /** Tells whether the path leads to another file. It does not if it leads nowhere. */
  public boolean isReplaced() throws IOException {
    try {
      return !file.isAt(path);
    } catch (NoSuchFileException deleted) {
      return false;
    }
  }

  /** Throws unless the path still leads to this file. */
  public void confirmPath() throws IOException {
    try {
      if (!file.isAt(path)) {
        throw new IOException("another file has taken its name since it was opened");
      }
    } catch (NoSuchFileException e) {
      throw new IOException("it has been deleted or moved since it was opened", e);
    }
  }

  public Disk disk() {
    if (disk == null) {
      throw new IllegalStateException("the file is open read-only");
    }
    return disk;
  }

  /** Gives a draft the name of a database. It keeps its locks. */
  public void rename(Path target) throws IOException {
    file.useLockFile(target, path);
    file.rename(disk(), target);
    path = target;
  }

  public long length() throws IOException {
    return file.length();
  }

  /** Maps part of the file until the buffer is collected. */
  public ByteBuffer map(long position, long length) throws IOException {
    return file.map(position, length);
  }

  /** Releases the locks, the latest first. May be called again. */
  public synchronized void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    if (disk != null) {
      disk.close();
    }
    try {
      while (!held.isEmpty()) {
        locks.release(held.remove(held.size() - 1));
      }
    } finally {
      file.close();
    }
  }
}
