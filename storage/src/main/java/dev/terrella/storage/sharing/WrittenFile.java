package dev.terrella.storage.sharing;

import dev.terrella.storage.commit.Committer;
import dev.terrella.storage.commit.Headers;
import dev.terrella.storage.commit.Version;
import dev.terrella.storage.file.StorageException;
import dev.terrella.storage.page.PageFile;
import java.io.IOException;
import java.util.BitSet;

/**
 * One file of a writer, for as long as every commit to it is that writer's own. Locks can be lost,
 * so nothing is written until it is seen that this still holds. Thread-safe.
 */
final class WrittenFile implements SharedSync.Step {
  final PageFile file;
  final Committer committer;
  final SharedSync sync = new SharedSync(this);

  private final Retired retired;
  private volatile Version current;

  /** Whether a header may still name a retired commit, which a reader could then register. */
  private boolean mirrorLost;

  WrittenFile(Version current, Committer committer) {
    this.current = current;
    this.committer = committer;
    file = current.file;
    retired = new Retired(file);
  }

  /** Returns the latest durable commit. */
  Version current() {
    return current;
  }

  /** Tells whether the file is a draft with no commit, and so no headers. */
  boolean isBlank() {
    return current.header.commit() == 0;
  }

  /** Tells whether somebody else has committed to the file, or written over it. */
  boolean isOvertaken() {
    Version own = current;
    return own.header.commit() > 0
        && !Headers.eitherNames(file, own.header)
        && !sync.isSyncing()
        && own.equals(current);
  }

  /** Tells whether another writer may have begun a commit. This one may not be syncing. */
  boolean isDisturbed() {
    // Until it has settled, a later header is that of a commit that failed.
    return !Headers.eitherNames(file, current.header)
        || (committer.isSettled() && Headers.nameLater(file, current.header));
  }

  /** Throws unless this process may still write to the file. */
  void confirmOwnership() throws IOException {
    file.ensureValid();
    file.locked.renewLocks();
    if (isOvertaken()) {
      throw overtaken();
    } else if (file.locked.hasLapsed()) {
      throw new IOException("another program has removed or used its lock file during this change");
    }
  }

  private static IOException overtaken() {
    return new IOException("another program has changed it during this transaction");
  }

  @Override
  public void makeDurable(Version next) throws IOException {
    confirmOwnership();
    Version before = current;
    if (isDisturbed()) {
      throw overtaken();
    }
    committer.commit(before, next);
    synchronized (this) {
      current = next;
      retired.add(before);
      mirrorLost = !committer.isSettled();
    }
    // Only now is it known that the commit was in the file while the file had its name.
    file.locked.confirmPath();
  }

  /** Makes both headers name the current commit. No commit may be waiting. */
  synchronized void settle() throws IOException {
    committer.settle(current);
    mirrorLost = false;
  }

  /** Marks the pages of the current commit and of those that are still read, and returns it. */
  synchronized Version markHeld(BitSet pages) throws IOException {
    if (!mirrorLost && !isBlank()) {
      retired.prune(current);
    }
    retired.addPagesTo(pages);
    pages.or(current.usedPages());
    return current;
  }

  synchronized History.Holds holds() throws IOException {
    return retired.holds(current);
  }

  /** Cuts the file to a length, if that is safe. */
  void trim(long bytes) {
    // While a failed commit's header may be on the disk, its pages must stay.
    if (bytes < file.length() && (isBlank() || (sync.isIdle() && committer.isSettled()))) {
      try {
        confirmOwnership();
        if (isBlank() || !isDisturbed()) {
          file.trim(bytes);
        }
      } catch (IOException | StorageException notOurs) {
        // What lies past the length may be another's commit.
      }
    }
  }
}
