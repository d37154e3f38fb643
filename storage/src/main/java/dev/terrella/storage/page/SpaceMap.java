package dev.terrella.storage.page;

import static dev.terrella.storage.page.PageReader.HEADER_BYTES;
import static dev.terrella.storage.page.PageReader.PAGE_BYTES;

import dev.terrella.storage.file.StorageException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Which pages a transaction uses, and which it may take. Each commit stores a bit for every page
 * that it uses, so a page is free exactly when no commit that can still be read has its bit set.
 */
public final class SpaceMap {
  private static final int CHUNK_BYTES = PAGE_BYTES - HEADER_BYTES;
  public static final int CHUNK_PAGES = CHUNK_BYTES * Byte.SIZE;
  private static final int MAX_PAGES = Integer.MAX_VALUE - (1 << 20);
  private static final int HINTED_RUNS = 16;

  /** The file grows for the sake of a run only while under this share of it is free. */
  private static final int SPARE_SHARE = 32;

  private final PageFile file;
  private final BitSet used;
  private final BitSet held;
  private final BitSet taken;
  private final BitSet changedChunks = new BitSet();

  /** No free run of more than i pages starts before {@code searchFrom[i]}. */
  private final int[] searchFrom = new int[HINTED_RUNS];

  /**
   * Counts the readers of what the transaction has written. While there is one, nothing is reused.
   */
  public final AtomicInteger readers = new AtomicInteger();

  /** The transaction's own pages that it gave up while it had readers. */
  private final BitSet lingering = new BitSet();

  private int[] chunkPages;

  /** What is left of the run that is kept for {@link HotPages}. */
  private int runNext;

  private int runEnd;

  /** Starts from a commit. The held pages are its own and those of all open snapshots. */
  public SpaceMap(PageFile file, int[] chunkPages, BitSet used, BitSet held) {
    this.file = file;
    this.chunkPages = chunkPages.clone();
    this.used = (BitSet) used.clone();
    this.held = held;
    taken = (BitSet) held.clone();
  }

  public static BitSet read(PageFile file, int[] chunkPages) {
    ByteBuffer bits = ByteBuffer.allocate(chunkPages.length * CHUNK_BYTES);
    for (int chunk = 0; chunk < chunkPages.length; chunk++) {
      try {
        bits.position(chunk * CHUNK_BYTES).put(file.payload(chunkPages[chunk], PageKind.SPACE_MAP));
      } catch (StorageException damage) {
        throw damage.in("the map of free space, which a compaction builds anew");
      }
    }
    BitSet used = BitSet.valueOf(bits.clear());
    used.set(0, PageFile.HEADER_PAGES);
    return used;
  }

  public BitSet used() {
    return used;
  }

  /** Takes the lowest run of this many free pages, and returns its first. */
  public int allocate(int pages) {
    int first = lowestRun(pages);
    take(first, pages);
    return first;
  }

  /** Keeps one run for {@link #allocateInRun}. */
  void reserveRun(int pages) {
    int first = lowestRun(pages);
    int length = taken.length();
    boolean affordable =
        first + pages <= length || length - taken.cardinality() < length / SPARE_SHARE;
    runNext = first;
    runEnd = affordable && first <= MAX_PAGES - pages ? first + pages : first;
    taken.set(runNext, runEnd);
  }

  /** Takes the next page of the run, or any other if there is none. */
  public int allocateInRun() {
    if (runNext == runEnd) {
      return allocate(1);
    }
    take(runNext, 1);
    return runNext++;
  }

  private int lowestRun(int pages) {
    if (!lingering.isEmpty() && readers.get() == 0) {
      taken.andNot(lingering);
      searchAgainFrom(lingering.nextSetBit(0));
      lingering.clear();
    }
    int hint = Math.min(pages, HINTED_RUNS) - 1;
    int first = taken.nextClearBit(searchFrom[hint]);
    while (freeRun(first, pages) < pages) {
      first = taken.nextClearBit(taken.nextSetBit(first));
    }
    if (pages <= HINTED_RUNS) {
      searchFrom[hint] = first;
    }
    return first;
  }

  /** Takes as many of the pages from one onward as are free, up to a limit, and counts them. */
  public int extend(int first, int limit) {
    int pages = freeRun(first, limit);
    take(first, pages);
    return pages;
  }

  private int freeRun(int first, int limit) {
    int end = taken.nextSetBit(first);
    return end < 0 ? limit : Math.min(limit, end - first);
  }

  private void take(int first, int pages) {
    if (first > MAX_PAGES - pages) {
      throw StorageException.cannot("write", file.name, "a database holds at most 8 TB");
    }
    used.set(first, first + pages);
    taken.set(first, first + pages);
    touch(first, pages);
  }

  /** Gives up the pages of a block. If this transaction took them, they are free at once. */
  public void free(int first, int pages) {
    if (pages == 0) {
      return;
    }
    if (first < PageFile.HEADER_PAGES || !used.get(first) || !used.get(first + pages - 1)) {
      throw file.damaged("page " + first + " is given up, but is not in use");
    }
    used.clear(first, first + pages);
    touch(first, pages);
    if (held.get(first)) {
      return;
    } else if (readers.get() > 0) {
      lingering.set(first, first + pages);
    } else {
      taken.clear(first, first + pages);
      searchAgainFrom(first);
    }
  }

  private void searchAgainFrom(int freed) {
    int runStart = taken.previousSetBit(freed) + 1;
    for (int i = 0; i < HINTED_RUNS; i++) {
      searchFrom[i] = Math.min(searchFrom[i], runStart);
    }
  }

  private void touch(int first, int pages) {
    changedChunks.set(first / CHUNK_PAGES, (first + pages - 1) / CHUNK_PAGES + 1);
  }

  /**
   * Finds a new page for each changed part of the map, which may change more parts, and returns the
   * pages of all parts. A part is moved once, however often this is called.
   */
  public int[] place() {
    for (int chunk; (chunk = changedChunks.nextSetBit(0)) >= 0; ) {
      if (chunk >= chunkPages.length) {
        chunkPages = Arrays.copyOf(chunkPages, chunk + 1);
      }
      changedChunks.clear(chunk);
      int old = chunkPages[chunk];
      if (old == 0 || held.get(old)) {
        chunkPages[chunk] = allocateInRun();
        free(old, old == 0 ? 0 : 1);
      }
    }
    return chunkPages;
  }

  /** Writes the parts that {@link #place} moved. No page may be taken or freed after that. */
  public void write(BlockWriter blocks) {
    for (int chunk = 0; chunk < chunkPages.length; chunk++) {
      if (!held.get(chunkPages[chunk])) {
        byte[] bits = used.get(chunk * CHUNK_PAGES, (chunk + 1) * CHUNK_PAGES).toByteArray();
        blocks.write(chunkPages[chunk], PageKind.SPACE_MAP, ByteBuffer.wrap(bits));
      }
    }
  }
}
