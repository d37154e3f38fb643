package dev.terrella.storage.commit;

import static dev.terrella.storage.page.PageReader.PAGE_BYTES;

import dev.terrella.storage.file.Disk;
import dev.terrella.storage.page.PageFile;
import java.io.IOException;
import java.util.BitSet;

/**
 * Swaps the root of one file. One thread at a time may use it.
 *
 * <p>A commit goes to one header slot and is synced. It is then mirrored to the other slot, with no
 * sync, which shows it to other processes, and keeps later damage to either header from bringing
 * back an older commit. The next commit overwrites the mirror: only one slot is ever in flight, and
 * the other is durable.
 *
 * <p>A small commit shares one sync with its pages, which its header lists for {@link Recovery} to
 * verify. A large one syncs its pages first.
 */
public final class Committer {
  private static final int MAX_UNSYNCED_PAGES = 256;

  private final PageFile file;
  private final Disk disk;

  /** Whether the current commit is known to be durable, with no other header on the disk. */
  private volatile boolean settled;

  private int mirrorSlot;

  public Committer(PageFile file) {
    this.file = file;
    disk = file.locked.disk();
  }

  /**
   * Makes it safe to reuse the pages that the current commit freed. After a kill that commit may be
   * only in the system's cache, and after a failure a header may name a commit that was given up.
   */
  public void settle(Version current) throws IOException {
    if (settled && Headers.bothName(file, current.header)) {
      return;
    }
    settled = false;
    disk.sync();
    disk.syncDirectory();
    for (int slot = 0; slot < Header.SLOTS; slot++) {
      if (!current.header.equals(Header.decode(file.unverified(0), slot * PAGE_BYTES))) {
        disk.write(PageFile.position(slot), current.header.encode(current.catalogue));
        disk.sync();
      }
    }
    settled = true;
  }

  public boolean isSettled() {
    return settled;
  }

  /** Makes a later commit durable, or else does all it can to leave the current one in force. */
  public void commit(Version current, Version next) throws IOException {
    settle(current);
    file.locked.announceCommits();
    BitSet newPages = (BitSet) next.usedPages().clone();
    newPages.andNot(current.usedPages());
    int[] unsynced = new int[0];
    // An older release refuses a file for one intact header of a newer format, so that header must
    // not reach the disk unless its commit is whole.
    if (newPages.cardinality() <= MAX_UNSYNCED_PAGES
        && next.header.format() == current.header.format()) {
      unsynced = newPages.stream().toArray();
    } else {
      disk.sync();
    }
    long position = PageFile.position(mirrorSlot);
    settled = false;
    try {
      int digest = Recovery.digest(file, unsynced);
      disk.write(position, next.header.encode(next.catalogue, unsynced, digest, false));
      disk.sync();
    } catch (IOException failure) {
      try {
        disk.write(position, current.header.encode(current.catalogue));
        settle(current);
      } catch (IOException again) {
        failure.addSuppressed(again);
      }
      throw failure;
    }
    mirrorSlot = 1 - mirrorSlot;
    try {
      disk.write(PageFile.position(mirrorSlot), next.header.encode(next.catalogue));
      settled = true;
    } catch (IOException notMirrored) {
      // The commit is durable. The next one settles first, and reports a lasting fault.
    }
  }

  /** Tells readers to look at the path from now on, as another file is about to take it. */
  public void announceSuccessor(Version current) throws IOException {
    settled = false;
    disk.write(
        PageFile.position(mirrorSlot),
        current.header.encode(current.catalogue, new int[0], 0, true));
    settled = true;
  }

  /** Writes both headers of a file that nobody can open yet, and makes all of it durable. */
  void initialise(Version first) throws IOException {
    for (int slot = 0; slot < Header.SLOTS; slot++) {
      disk.write(PageFile.position(slot), first.header.encode(first.catalogue));
    }
    disk.sync();
  }

  /** Makes the new name of an initialised file durable. */
  public void confirmName() throws IOException {
    disk.syncDirectory();
    settled = true;
  }
}
