package dev.terrella.storage.record;

import static dev.terrella.storage.page.PageReader.HEADER_BYTES;
import static dev.terrella.storage.page.PageReader.PAGE_BYTES;

import dev.terrella.storage.file.StorageException;
import dev.terrella.storage.page.Block;
import dev.terrella.storage.page.BlockWriter;
import dev.terrella.storage.page.PageFile;
import dev.terrella.storage.page.PageKind;
import dev.terrella.storage.page.PageWriter;
import dev.terrella.storage.page.SpaceMap;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;

/**
 * A transaction's changes to the records.
 *
 * <p>Records lie end to end, each after its length, in extents: blocks of a few pages, or of one
 * large record. An extent never changes once written. A table counts its live bytes, and frees it
 * when none is left.
 */
public final class RecordHeap {
  public static final int LENGTH_BYTES = Integer.BYTES;

  private static final int WITHIN_BITS = 16;
  private static final int SHARED_PAGES = 8;

  /** With two, a record that does not fit the rest of one extent need not waste that rest. */
  private static final int OPEN_EXTENTS = 2;

  /** The share of the extents' bytes that evacuation keeps live. */
  private static final double MIN_FILL = 0.75;

  private static final int MIN_SLACK_PAGES = 16;

  private final StoreReader transaction;
  private final SpaceMap space;
  private final BlockWriter blocks;
  private final ExtentTable table;
  private final List<OpenExtent> open = new ArrayList<>();

  /** What a header keeps of the heap: the extent table's root, and its totals. */
  public record State(int extentsRoot, int pages, long liveBytes) {}

  private static final class OpenExtent {
    final int page;
    final int pages;
    final ByteBuffer payload;
    int liveBytes;
    int revealedBytes;

    OpenExtent(int page, int pages) {
      this.page = page;
      this.pages = pages;
      payload = Block.allocate(pages * PAGE_BYTES - HEADER_BYTES);
    }
  }

  public <T extends StoreReader & PageWriter> RecordHeap(
      T transaction, PageFile file, SpaceMap space, BlockWriter blocks, State state) {
    this.transaction = transaction;
    this.space = space;
    this.blocks = blocks;
    table = new ExtentTable(transaction, file, state);
  }

  public static long page(long address) {
    return address >>> WITHIN_BITS;
  }

  public static int within(long address) {
    return (int) address & ((1 << WITHIN_BITS) - 1);
  }

  /** Returns the address of the record whose length is at an offset in an extent's payload. */
  public static long address(int page, int offset) {
    return (long) page << WITHIN_BITS | (HEADER_BYTES + offset + LENGTH_BYTES);
  }

  public long append(ByteBuffer record) {
    int length = record.remaining();
    int bytes = LENGTH_BYTES + length;
    int pages = Block.pagesFor(bytes);
    if (pages > SHARED_PAGES) {
      int page = space.allocate(pages);
      blocks.write(page, PageKind.RECORDS, Block.allocate(LENGTH_BYTES).putInt(0, length), record);
      table.add(new ExtentTable.Extent(page, pages, bytes));
      return address(page, 0);
    }
    OpenExtent extent = extentWithRoom(bytes);
    long address = address(extent.page, extent.payload.position());
    extent.payload.putInt(length).put(record);
    extent.liveBytes += bytes;
    return address;
  }

  private OpenExtent extentWithRoom(int bytes) {
    int fullest = 0;
    for (int i = 0; i < open.size(); i++) {
      int room = open.get(i).payload.remaining();
      if (room >= bytes) {
        return open.get(i);
      }
      if (room < open.get(fullest).payload.remaining()) {
        fullest = i;
      }
    }
    if (open.size() == OPEN_EXTENTS) {
      seal(open.remove(fullest));
    }
    int pages = Block.pagesFor(bytes);
    while (pages < SHARED_PAGES && !packsWell(bytes, pages)) {
      pages++;
    }
    int page = space.allocate(pages);
    var extent = new OpenExtent(page, pages + space.extend(page + pages, SHARED_PAGES - pages));
    open.add(extent);
    return extent;
  }

  /** Tells whether records of one size would fill an extent too well to be evacuated. */
  private static boolean packsWell(int bytes, int pages) {
    return (pages * PAGE_BYTES - HEADER_BYTES) / bytes * bytes > MIN_FILL * pages * PAGE_BYTES;
  }

  private void seal(OpenExtent extent) {
    int pages = extent.liveBytes == 0 ? 0 : Block.pagesFor(extent.payload.position());
    space.free(extent.page + pages, extent.pages - pages);
    if (pages > 0) {
      blocks.write(extent.page, PageKind.RECORDS, extent.payload.flip());
      table.add(new ExtentTable.Extent(extent.page, pages, extent.liveBytes));
    }
  }

  /** If the page starts an open extent, writes out its records so far and returns true. */
  public boolean reveal(long page) {
    for (int i = 0; i < open.size(); i++) {
      OpenExtent extent = open.get(i);
      if (extent.page == page) {
        int from = extent.revealedBytes;
        extent.revealedBytes = extent.payload.position();
        if (from < extent.revealedBytes) {
          blocks.put(
              PageFile.position(page) + HEADER_BYTES + from,
              extent.payload.slice(from, extent.revealedBytes - from));
          blocks.flush();
        }
        return true;
      }
    }
    return false;
  }

  /** Writes out the records of the open extents so far, and returns their pages. */
  public long[] revealAll() {
    long[] pages = new long[open.size()];
    for (int i = 0; i < pages.length; i++) {
      pages[i] = open.get(i).page;
      reveal(pages[i]);
    }
    return pages;
  }

  public void free(long address) {
    for (OpenExtent extent : open) {
      if (extent.page == page(address)) {
        int at = within(address) - HEADER_BYTES - LENGTH_BYTES;
        extent.liveBytes -= LENGTH_BYTES + extent.payload.getInt(at);
        return;
      }
    }
    int bytes = LENGTH_BYTES + transaction.recordLength(address);
    ExtentTable.Extent rest = table.subtract((int) page(address), bytes);
    if (rest.liveBytes() == 0) {
      space.free(rest.page(), rest.pages());
    }
  }

  /** Offers the records of the emptiest extents, once enough is wasted to be worth a search. */
  public void evacuate(LongConsumer mover) {
    double excessPages = table.pages() - table.liveBytes() / MIN_FILL / PAGE_BYTES;
    if (excessPages <= Math.max(MIN_SLACK_PAGES, table.pages() / 64)) {
      return;
    }
    List<ExtentTable.Extent> sparse = table.extentsBelow(MIN_FILL);
    sparse.sort(Comparator.comparingDouble(ExtentTable.Extent::fill));
    for (int i = 0; i < sparse.size() && excessPages > 0; i++) {
      ExtentTable.Extent extent = sparse.get(i);
      offer(extent.page(), mover);
      excessPages -= extent.pages() - extent.liveBytes() / MIN_FILL / PAGE_BYTES;
    }
  }

  private void offer(int page, LongConsumer mover) {
    ByteBuffer payload;
    try {
      payload = transaction.block(page, PageKind.RECORDS);
    } catch (StorageException e) {
      // Damage stays where it is, and keeps no other record from being written.
      e.rethrowUnlessDamage();
      return;
    }
    long freedBefore = table.freedExtents();
    // Once its last live record has moved, the extent's pages may be written over.
    for (int at = 0; at < payload.limit() && table.freedExtents() == freedBefore; ) {
      long address = address(page, at);
      at += LENGTH_BYTES + payload.getInt(at);
      mover.accept(address);
    }
  }

  /** Writes the open extents. */
  public void seal() {
    while (!open.isEmpty()) {
      seal(open.remove(0));
    }
  }

  /** Makes a new table of the extents, which are all sealed. */
  public void replaceTable(List<ExtentTable.Extent> extents) {
    table.replace(extents);
  }

  public State flush() {
    seal();
    return table.flush();
  }
}
