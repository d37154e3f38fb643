package dev.terrella.storage.commit;

import static dev.terrella.storage.page.PageReader.PAGE_BYTES;

import dev.terrella.storage.file.Disk;
import dev.terrella.storage.page.PageFile;
import java.io.IOException;
import java.util.BitSet;

/**
 * Swaps the root of one file.
 *
 * <p>Commit n goes to header slot n mod 2 and is synced. It is then mirrored to the other slot,
 * with no sync, so that later damage to either header cannot bring back an older commit. The next
 * commit overwrites the mirror: only one slot is ever in flight, and the other is durable.
 *
 * <p>A small commit shares one sync with its pages, which its header lists for {@link Recovery} to
 * verify. A large one syncs its pages first.
 */
public final class Committer {
  private static final int MAX_UNSYNCED_PAGES = 256;

  private final PageFile file;
  private final Disk disk;

  /** Whether the current commit is known to be durable, with no later header on the disk. */
  private boolean settled;

  public Committer(PageFile file) {
    this.file = file;
    disk = file.locked.disk();
  }

  /**
   * Makes it safe to reuse the pages that the current commit freed. After a kill that commit may be
   * only in the system's cache, and after a failure a header may name a commit that was given up.
   */
  public void settle(Header current) throws IOException {
    if (settled) {
      return;
    }
    disk.sync();
    disk.syncDirectory();
    for (int slot = 0; slot < Header.SLOTS; slot++) {
      if (!current.equals(Header.decode(file.unverified(0), slot * PAGE_BYTES))) {
        disk.write(PageFile.position(slot), current.encode());
        disk.sync();
      }
    }
    settled = true;
  }

  public boolean isSettled() {
    return settled;
  }

  /** Makes the next commit durable, or else does all it can to leave the current one in force. */
  public void commit(Header current, Header next, BitSet newPages) throws IOException {
    int slot = (int) (next.commit() % Header.SLOTS);
    int[] unsynced = new int[0];
    // An older release refuses a file for one intact header of a newer format, so that header must
    // not reach the disk unless its commit is whole.
    if (newPages.cardinality() <= MAX_UNSYNCED_PAGES && next.format() == current.format()) {
      unsynced = newPages.stream().toArray();
    } else {
      disk.sync();
    }
    settled = false;
    try {
      disk.write(PageFile.position(slot), next.encode(unsynced, Recovery.digest(file, unsynced)));
      disk.sync();
    } catch (IOException failure) {
      try {
        disk.write(PageFile.position(slot), current.encode());
        settle(current);
      } catch (IOException again) {
        failure.addSuppressed(again);
      }
      throw failure;
    }
    try {
      disk.write(PageFile.position(1 - slot), next.encode());
      settled = true;
    } catch (IOException notMirrored) {
      // The commit is durable. The next transaction settles first, and reports a lasting fault.
    }
  }

  /** Writes both headers of a file that nobody can open yet, and makes all of it durable. */
  void initialise(Header header) throws IOException {
    for (int slot = 0; slot < Header.SLOTS; slot++) {
      disk.write(PageFile.position(slot), header.encode());
    }
    disk.sync();
  }

  /** Makes the new name of an initialised file durable. */
  public void confirmName() throws IOException {
    disk.syncDirectory();
    settled = true;
  }
}
