package dev.terrella.storage.sharing;

import dev.terrella.storage.commit.Header;
import dev.terrella.storage.commit.Headers;
import dev.terrella.storage.commit.Recovery;
import dev.terrella.storage.commit.Version;
import dev.terrella.storage.file.LockedFile;
import dev.terrella.storage.file.StorageException;
import dev.terrella.storage.page.FormatVersion;
import dev.terrella.storage.page.PageFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * A reader of a database that another process may be writing. It registers each commit that it
 * reads, so that the writer leaves its pages alone. While there is no new commit, finding that out
 * costs a look at the mapped headers, and no call to the system.
 */
public final class Follower implements History {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final Path name;
  private final Path path;

  /** Whether to read as much as can be read of a damaged file, at one commit. */
  private final boolean salvaging;

  /** Earlier commits that snapshots may still read. Guarded by the monitor. */
  private final List<Version> earlier = new ArrayList<>();

  private volatile Version current;

  /** Set when {@link #look} has seen what a glance at the headers would not. */
  private volatile boolean stale;

  private boolean closed;

  /** Of the current commit's catalogue, which no writer touches while it is registered. */
  private int catalogueChecksum;

  private Follower(Path name, Path path, boolean salvaging) throws IOException {
    this.name = name;
    this.path = path;
    this.salvaging = salvaging;
    current = openFile(0);
  }

  public static Follower open(Path name, Path path, boolean salvaging) throws IOException {
    Follower follower = new Follower(name, path, salvaging);
    Watcher.add(follower);
    return follower;
  }

  private Version openFile(long era) throws IOException {
    LockedFile locked = LockedFile.open(path, name, LockedFile.Use.READ);
    try {
      return register(new PageFile(name, locked, 0), era);
    } catch (IOException | RuntimeException e) {
      locked.close();
      throw e;
    }
  }

  /** Finds the latest commit of a file, and registers it while a header still names it. */
  private Version register(PageFile file, long era) throws IOException {
    for (long start = System.nanoTime(); System.nanoTime() - start < PATIENCE_NANOS; ) {
      file.cover(PageFile.position(Header.SLOTS));
      ByteBuffer headers = Headers.copy(file);
      Header header;
      try {
        header = Recovery.publishedCommit(file, headers, salvaging);
      } catch (StorageException e) {
        if (headers.equals(Headers.copy(file))) {
          throw e;
        }
        continue;
      }
      guardAgainstReleaseOne(file, header);
      if (!file.locked.register(header.cataloguePage())) {
        LockSupport.parkNanos(100_000);
        continue;
      }
      Version version = null;
      try {
        if (header.commit() == 0 || Headers.eitherNames(file, header)) {
          version = Version.read(file, header, headers, era, salvaging);
          catalogueChecksum = salvaging ? 0 : version.catalogueChecksum();
          return version;
        }
      } finally {
        if (version == null) {
          file.locked.unregister(header.cataloguePage());
        }
      }
    }
    throw new StorageException(
        StorageException.Reason.LOCKED, name + " is locked: its writer lets no reader in");
  }

  private static void guardAgainstReleaseOne(PageFile file, Header header) throws IOException {
    if (header.format() == FormatVersion.ONE) {
      file.locked.keepOutReleaseOne();
    } else {
      file.locked.ignoreReleaseOne();
    }
  }

  @Override
  public Version latest() throws IOException {
    Version known = current;
    return salvaging || isUpToDate(known) ? known : advance();
  }

  private boolean isUpToDate(Version known) {
    return !stale
        && Headers.eitherNames(known.file, known.header)
        && !Headers.announceSuccessor(known.file);
  }

  private synchronized Version advance() throws IOException {
    Version known = current;
    if (closed) {
      return known;
    }
    PageFile file = known.file;
    if (!Headers.eitherNames(file, known.header) && isWrittenOver(known)) {
      file.invalidate("another file has been copied over it");
    }
    if ((stale || Headers.announceSuccessor(file)) && file.locked.isReplaced()) {
      current = openFile(known.era + 1);
    } else if (!file.isValid()) {
      current = register(new PageFile(name, file.locked, 0), known.era + 1);
    } else if (!Headers.eitherNames(file, known.header)) {
      current = register(file, known.era + 1);
    } else if (stale && isLeftBehind(known)) {
      Version found = register(file, known.era + 1);
      if (found.header.equals(known.header)) {
        file.locked.unregister(found.header.cataloguePage());
      } else {
        current = found;
      }
    }
    stale = false;
    if (!known.equals(current)) {
      earlier.add(known);
      prune();
    }
    return current;
  }

  private boolean isWrittenOver(Version known) throws IOException {
    int page = known.header.cataloguePage();
    // Asking for the length is slow, and a later commit is seldom shorter.
    boolean cutOff =
        Headers.pageCount(known.file) <= page
            && known.file.locked.length() <= PageFile.position(page);
    return cutOff || known.catalogueChecksum() != catalogueChecksum;
  }

  /** Tells whether a writer died before it could mirror a later commit, which may be whole. */
  private static boolean isLeftBehind(Version known) throws IOException {
    return Headers.nameLater(known.file, known.header) && !known.file.locked.areCommitsAnnounced();
  }

  /** Lets the writer have the commits that are no longer read, and closes a file that has none. */
  private void prune() throws IOException {
    for (int i = earlier.size() - 1; i >= 0; i--) {
      if (earlier.get(i).pins() == 0) {
        Version done = earlier.remove(i);
        done.file.locked.unregister(done.header.cataloguePage());
        if (!isInUse(done.file.locked)) {
          done.file.locked.close();
        }
      }
    }
  }

  private boolean isInUse(LockedFile locked) {
    boolean inUse = locked.equals(current.file.locked);
    for (Version version : earlier) {
      inUse |= locked.equals(version.file.locked);
    }
    return inUse;
  }

  /** Does what no query prompts: keeps up while idle, and notices a file moved into place. */
  synchronized void look() throws IOException {
    if (closed) {
      return;
    }
    Version known = current;
    try {
      guardAgainstReleaseOne(known.file, known.header);
    } catch (StorageException intruder) {
      known.file.invalidate("a program of release 1 has opened it for writing");
      stale = true;
    }
    prune();
    if (known.file.locked.isReplaced() || isLeftBehind(known)) {
      stale = true;
    }
    latest();
  }

  @Override
  public boolean isLatest(Version version) {
    return version.equals(current);
  }

  @Override
  public synchronized Holds holds() {
    int snapshots = current.pins();
    BitSet pages = new BitSet();
    for (Version version : earlier) {
      snapshots += version.pins();
      if (version.pins() > 0 && version.file.equals(current.file)) {
        pages.or(version.usedPages());
      }
    }
    pages.andNot(current.usedPages());
    return new Holds(snapshots, PageFile.position(pages.cardinality()));
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    Watcher.remove(this);
    try {
      for (Version version : earlier) {
        version.file.locked.close();
      }
    } finally {
      current.file.locked.close();
    }
  }
}
