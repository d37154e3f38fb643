package dev.terrella.storage;

import dev.terrella.storage.commit.Catalogue;
import dev.terrella.storage.commit.Header;
import dev.terrella.storage.commit.Version;
import dev.terrella.storage.file.StorageException;
import dev.terrella.storage.page.Block;
import dev.terrella.storage.page.BlockWriter;
import dev.terrella.storage.page.FormatVersion;
import dev.terrella.storage.page.PageFile;
import dev.terrella.storage.page.PageKind;
import dev.terrella.storage.page.PageWriter;
import dev.terrella.storage.page.SpaceMap;
import dev.terrella.storage.record.RecordHeap;
import dev.terrella.storage.record.StoreReader;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.LongConsumer;

/**
 * The one open change to a store. It reads its own writes. A page or record that it has freed may
 * be written over at once, so read first and free afterwards. Not thread-safe.
 */
public final class WriteTransaction implements PageWriter, StoreReader, AutoCloseable {
  private final Store store;
  private final Version base;
  private final long nextCommit;
  private final PageFile file;
  private final SpaceMap space;
  private final BlockWriter blocks;
  private final RecordHeap records;
  private FormatVersion committedFormat;
  private volatile boolean ended;

  WriteTransaction(Store store, Version base, long nextCommit, BitSet heldPages) {
    this.store = store;
    this.base = base;
    this.nextCommit = nextCommit;
    file = base.file;
    committedFormat = base.header.format();
    space = new SpaceMap(file, base.catalogue.spaceMapPages, base.usedPages(), heldPages);
    blocks = new BlockWriter(file, store::ensureOpen);
    records = new RecordHeap(this, file, space, blocks, base.header.heap());
  }

  /** Returns the catalogue that this transaction started from. */
  @Override
  public byte[] catalogue() {
    ensureOpen();
    return base.catalogue.content.clone();
  }

  /** Returns the format version of {@link #catalogue}, which {@link #upgrade} does not change. */
  @Override
  public FormatVersion format() {
    return base.header.format();
  }

  /**
   * Makes this transaction's commit, and so all later ones, name the latest format version. Call it
   * before committing anything that an earlier version lacks. A rollback undoes it.
   */
  public void upgrade() {
    ensureOpen();
    committedFormat = FormatVersion.LATEST;
  }

  /** Returns the format version that this transaction's commit will name, as things stand. */
  public FormatVersion committedFormat() {
    return committedFormat;
  }

  @Override
  public ByteBuffer block(long page, PageKind kind) {
    ensureOpen();
    blocks.reveal(page);
    return file.payload(page, kind);
  }

  /** Writes a buffer's remaining bytes as a block of their own, and returns its first page. */
  public long writeBlock(PageKind kind, ByteBuffer payload) {
    ensureOpen();
    checkSize("block", payload.remaining());
    int page = space.allocate(Block.pagesFor(payload.remaining()));
    blocks.write(page, kind, payload.duplicate());
    return page;
  }

  /** Gives up a block of any size. */
  public void freeBlock(long page) {
    int pages = Block.pages(buffer(page), offset(page));
    space.free(Math.toIntExact(page), pages);
  }

  @Override
  public ByteBuffer buffer(long page) {
    ensureOpen();
    if (records.reveal(page)) {
      return file.unverified(page);
    }
    blocks.reveal(page);
    return file.buffer(page);
  }

  @Override
  public long write(PageKind kind, ByteBuffer page) {
    ensureOpen();
    int number = space.allocate(1);
    blocks.write(number, kind, page.duplicate().limit(PAGE_BYTES).position(HEADER_BYTES));
    return number;
  }

  @Override
  public void free(long page) {
    ensureOpen();
    space.free(Math.toIntExact(page), 1);
  }

  /**
   * Stores a buffer's remaining bytes as a record and returns its address. The buffer is left as it
   * was. Records that are appended in turn lie close together.
   */
  public long append(ByteBuffer record) {
    ensureOpen();
    checkSize("record", record.remaining());
    return records.append(record.duplicate());
  }

  /** Returns a record whose checksum has just been verified, to be copied. */
  public ByteBuffer verifiedRecord(long address) {
    ByteBuffer record = record(address);
    if (!records.reveal(RecordHeap.page(address))) {
      file.verify(RecordHeap.page(address));
    }
    return record;
  }

  /** Pins what has been written so far. The base is a snapshot of the commit that this follows. */
  public Interim interim(Snapshot base) {
    ensureOpen();
    long[] openExtents = records.revealAll();
    blocks.flush();
    return new Interim(file, base, openExtents, space.readers, this::ensureOpen);
  }

  /** Gives up a live record. */
  public void freeRecord(long address) {
    ensureOpen();
    records.free(address);
  }

  /** Appends a copy of a live record, frees the original, and returns the new address. */
  public long moveRecord(long address) {
    long moved = append(recordBuffer(address).slice(recordOffset(address), recordLength(address)));
    freeRecord(address);
    return moved;
  }

  /**
   * Wins back the space between live records, if over a quarter of it is wasted. Call it once
   * before each commit; usually it does nothing.
   *
   * @param mover is given readable records, both live and dead, since only the caller can tell them
   *     apart. For a live one it calls {@link #moveRecord} and updates what points to the record.
   *     It must free no other record.
   */
  public void evacuate(LongConsumer mover) {
    ensureOpen();
    records.evacuate(mover);
  }

  /**
   * Makes the changes and a new catalogue durable and visible, and ends the transaction. If this
   * throws, the transaction is rolled back, unless the message says otherwise.
   */
  public void commit(byte[] catalogue) {
    ensureOpen();
    try {
      checkSize("catalogue", catalogue.length);
      Version next = finish(catalogue.clone());
      BitSet newPages = (BitSet) space.used().clone();
      newPages.andNot(base.usedPages());
      store.commit(next, newPages);
    } finally {
      close();
    }
  }

  private Version finish(byte[] content) {
    RecordHeap.State heap = records.flush();
    int page = base.header.cataloguePage();
    int pages = page == 0 ? 0 : Block.pages(file.buffer(page), PageFile.offset(page));
    int[] spaceMapPages = base.catalogue.spaceMapPages;
    // The catalogue lists the space map's pages, and the space map records the catalogue's.
    do {
      space.free(page, pages);
      pages = Block.pagesFor(Catalogue.payloadBytes(spaceMapPages.length, content));
      page = space.allocate(pages);
      spaceMapPages = space.place();
    } while (pages != Block.pagesFor(Catalogue.payloadBytes(spaceMapPages.length, content)));
    Catalogue catalogue = new Catalogue(spaceMapPages, content);
    blocks.write(page, PageKind.CATALOGUE, catalogue.encode());
    space.write(blocks);
    blocks.flush();
    long stamp = ThreadLocalRandom.current().nextLong() ^ System.nanoTime();
    Header header =
        new Header(committedFormat, nextCommit, stamp, space.used().length(), page, heap);
    return new Version(file, header, catalogue, space.used());
  }

  private static void checkSize(String what, int bytes) {
    if (bytes > MAX_RECORD_BYTES) {
      throw new IllegalArgumentException(
          "a " + what + " of " + bytes + " bytes is over the limit of " + MAX_RECORD_BYTES);
    }
  }

  /** Returns the exception for damage that the caller found in its own structures. */
  public StorageException damaged(String damage) {
    return file.damaged(damage);
  }

  private void ensureOpen() {
    store.ensureOpen();
    if (ended) {
      throw new IllegalStateException("this transaction on " + file.name + " has ended");
    }
    if (blocks.hasFailed()) {
      throw StorageException.cannot("write", file.name, "a write of this transaction has failed");
    }
  }

  /** Rolls back, unless the transaction has committed, and lets the next one begin. */
  @Override
  public void close() {
    if (!ended) {
      ended = true;
      store.endTransaction();
    }
  }
}
