package dev.terrella.storage.property;

import dev.terrella.storage.Snapshot;
import dev.terrella.storage.Store;
import dev.terrella.storage.sort.ExternalSorter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One index. Its file is opened, or rebuilt, by the first lookup. Recent additions wait on the heap
 * and go to the file in batches, so a small commit costs next to nothing. Thread-safe.
 *
 * <p>The monitor guards the fields and is held briefly. Work on the file holds {@code fileWork}
 * instead, which the writer never waits for.
 */
public final class PropertyIndex {
  private static final String CHANGED_ELSEWHERE = "another process has written since it was built";
  private static final int BATCH_IDS = 10_000;
  private static final long SORT_BYTES = 32 << 20;

  /**
   * Beside a busy writer in another process, an index rests this many times as long as it builds.
   */
  private static final int REST_PER_BUILD = 10;

  /** Where the index comes from. */
  @FunctionalInterface
  public interface Source {
    /** Gives every (value, id) of a commit. */
    void scan(Snapshot snapshot, BiConsumer<byte[], byte[]> valueAndId);
  }

  private final String name;
  private final Store store;
  private final IndexFolder folder;
  private final Source source;
  private final Lock fileWork = new ReentrantLock();

  private @Nullable Path sealed;
  private @Nullable Postings postings;
  private boolean changedSinceSealed;
  private Additions recent = new Additions();

  /** The file and {@link #recent} together hold every match of this commit and later ones... */
  private long since;

  /** ...provided that this, the last commit whose additions are unknown, is not later. */
  private long lastGap;

  /** The store's era that the file is of. Nobody shows an index the commits that begin another. */
  private long era;

  /** Until when a later era is not worth a rebuild. */
  private long restUntilNanos = System.nanoTime();

  PropertyIndex(
      String name, Store store, IndexFolder folder, Source source, long commit, long stamp) {
    this.name = name;
    this.store = store;
    this.folder = folder;
    this.source = source;
    since = commit;
    sealed = folder.sealed(name, stamp);
  }

  /** Takes the additions of the commit with this number, which the writer is about to make. */
  public void beforeCommit(long commit, Additions additions) {
    if (recentSize() >= BATCH_IDS && fileWork.tryLock()) {
      try {
        writeRecent(commit - 1);
      } finally {
        fileWork.unlock();
      }
    }
    synchronized (this) {
      if (additions.isComplete()) {
        recent.addAll(additions);
      } else {
        lastGap = commit;
      }
    }
  }

  private synchronized int recentSize() {
    return recent.size();
  }

  /** Looks up a value for a snapshot, first opening or rebuilding the index if need be. */
  public Lookup lookup(Snapshot snapshot, byte[] value) {
    if (isResting(snapshot)) {
      return new Lookup.Declined(CHANGED_ELSEWHERE);
    }
    Optional<String> obstacle = prepare(snapshot.era());
    if (obstacle.isPresent()) {
      return new Lookup.Declined(obstacle.get());
    }
    long hash = Additions.hash(value);
    Postings file;
    List<byte[]> newest;
    // An id leaves recent only after it has reached the file, so recent is read first.
    synchronized (this) {
      file = postings;
      if (file == null || lastGap > since) {
        return new Lookup.Declined("it is out of date");
      }
      if (snapshot.era() > era) {
        return new Lookup.Declined(CHANGED_ELSEWHERE);
      }
      if (snapshot.era() < era || snapshot.commitNumber() < since) {
        return new Lookup.Declined("it was rebuilt after this snapshot was taken");
      }
      newest = List.copyOf(recent.idsByHash.getOrDefault(hash, List.of()));
    }
    try {
      return new Lookup.Hits(newest.size() + file.count(hash), () -> ids(file, hash, newest));
    } catch (RuntimeException e) {
      return new Lookup.Declined(describe(e));
    }
  }

  private static Optional<List<byte[]>> ids(Postings file, long hash, List<byte[]> newest) {
    List<byte[]> all;
    try {
      all = file.ids(hash);
    } catch (RuntimeException closedOrBroken) {
      return Optional.empty();
    }
    all.addAll(newest);
    return Optional.of(all);
  }

  /** Opens or rebuilds the index if it is not ready, and returns what prevents that. */
  public Optional<String> prepare() {
    try (Snapshot latest = store.snapshot()) {
      return prepare(latest.era());
    }
  }

  private synchronized boolean isResting(Snapshot snapshot) {
    return snapshot.era() > era && System.nanoTime() - restUntilNanos < 0;
  }

  private Optional<String> prepare(long wantedEra) {
    if (isReady(wantedEra) || Chronicle.obstacle().isPresent()) {
      return Chronicle.obstacle();
    }
    // An interrupt would fail the work on files half-way.
    boolean interrupted = Thread.interrupted();
    fileWork.lock();
    try {
      long start = System.nanoTime();
      if (!isReady(wantedEra)) {
        try (Snapshot latest = store.snapshot()) {
          enterEraOf(latest);
          if (openFile() == null) {
            rebuild(latest);
          }
        }
        rest(System.nanoTime() - start);
      }
      return Optional.empty();
    } catch (IOException | RuntimeException | InternalError e) {
      return Optional.of("it cannot be rebuilt: " + describe(e));
    } catch (LinkageError e) {
      Chronicle.failedToStart(e);
      return Chronicle.obstacle();
    } finally {
      fileWork.unlock();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private synchronized boolean isReady(long wantedEra) {
    return postings != null && lastGap <= since && wantedEra <= era;
  }

  private synchronized void rest(long workedNanos) {
    restUntilNanos = System.nanoTime() + (era == 0 ? 0 : REST_PER_BUILD * workedNanos);
  }

  private void enterEraOf(Snapshot latest) {
    if (latest.era() > era) {
      discard();
      sealed = folder.sealed(name, latest.stamp());
      synchronized (this) {
        era = latest.era();
        since = latest.commitNumber();
      }
    }
  }

  private synchronized boolean hasGap() {
    return lastGap > since;
  }

  /** Returns the open file, opening a copy of the sealed one if that can be trusted. */
  private @Nullable Postings openFile() {
    if (hasGap() || Chronicle.obstacle().isPresent()) {
      discard();
    } else if (postings == null && sealed != null) {
      Path working = null;
      try {
        working = folder.newWorkingFile();
        if (IndexFolder.copy(sealed, working)) {
          install(Postings.open(working), since);
          if (!store.isWritable()) {
            // It will not be sealed, so it needs no name, and then a kill leaves nothing.
            IndexFolder.delete(working);
          }
          return postings;
        }
      } catch (IOException | RuntimeException unusable) {
        // The index is rebuilt, which reports a lasting fault.
      } catch (LinkageError e) {
        Chronicle.failedToStart(e);
      }
      discard();
      if (working != null) {
        IndexFolder.delete(working);
      }
    }
    return postings;
  }

  private void rebuild(Snapshot latest) throws IOException {
    synchronized (this) {
      if (latest.commitNumber() < lastGap) {
        return;
      }
    }
    Path working = folder.newWorkingFile();
    try (var sorter = new ExternalSorter(working.resolveSibling("."), SORT_BYTES)) {
      source.scan(latest, (value, id) -> sorter.add(Additions.hash(value), ByteBuffer.wrap(id)));
      install(Postings.build(working, sorter), latest.commitNumber());
      changedSinceSealed = true;
    } finally {
      if (postings == null) {
        IndexFolder.delete(working);
      }
    }
  }

  private synchronized void install(@Nullable Postings file, long commit) {
    if (file != null) {
      Chronicle.markStarted();
    }
    postings = file;
    since = commit;
  }

  /** Only the writer calls this, so {@link #recent} does not change meanwhile. */
  private void writeRecent(long lastCommit) {
    Postings file = openFile();
    try {
      if (file != null && !file.add(recent)) {
        discard();
      }
    } catch (RuntimeException | InternalError fullOrBroken) {
      discard();
    }
    changedSinceSealed = true;
    synchronized (this) {
      recent = new Additions();
      if (postings == null) {
        // That commit may still be waiting for its sync, and a rebuild before then would miss it.
        lastGap = Math.max(lastGap, lastCommit);
      }
    }
  }

  private void discard() {
    Postings file = postings;
    install(null, since);
    sealed = null;
    if (file != null) {
      file.close();
      IndexFolder.delete(file.file);
    }
  }

  /** Closes the index, and returns its file if one is sealed at the store's last commit. */
  @Nullable Path close(boolean wanted, Snapshot last) {
    fileWork.lock();
    try {
      long stamp = last.stamp();
      boolean keep = wanted && last.era() == era;
      if (keep && recentSize() > 0) {
        writeRecent(last.commitNumber());
      }
      if (!keep || hasGap()) {
        return null;
      }
      if (postings != null && changedSinceSealed) {
        postings.close();
        return folder.seal(postings.file, name, stamp);
      }
      return sealed == null ? null : folder.restamp(sealed, name, stamp);
    } catch (IOException notSealed) {
      return null;
    } finally {
      discard();
      fileWork.unlock();
    }
  }

  void abandon() {
    fileWork.lock();
    try {
      discard();
    } finally {
      fileWork.unlock();
    }
  }

  private static String describe(Throwable failure) {
    return String.valueOf(failure.getMessage()).lines().findFirst().orElse(failure.toString());
  }
}
