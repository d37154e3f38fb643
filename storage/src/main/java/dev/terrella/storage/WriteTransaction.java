package dev.terrella.storage;

import dev.terrella.storage.commit.Catalogue;
import dev.terrella.storage.commit.Header;
import dev.terrella.storage.commit.Version;
import dev.terrella.storage.file.StorageException;
import dev.terrella.storage.page.Block;
import dev.terrella.storage.page.BlockWriter;
import dev.terrella.storage.page.FormatVersion;
import dev.terrella.storage.page.HotPages;
import dev.terrella.storage.page.PageFile;
import dev.terrella.storage.page.PageKind;
import dev.terrella.storage.page.PageWriter;
import dev.terrella.storage.page.SpaceMap;
import dev.terrella.storage.page.VerifiedReads;
import dev.terrella.storage.record.RecordHeap;
import dev.terrella.storage.record.StoreReader;
import dev.terrella.storage.sharing.Writer;
import dev.terrella.storage.upkeep.StoreCheck;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The one open change to a store. It reads its own writes. A page or record that it has freed may
 * be written over at once, so read first and free afterwards. Whatever it reads may be copied, and
 * so is verified. Not thread-safe.
 */
public final class WriteTransaction implements PageWriter, StoreReader, AutoCloseable {
  private final Store store;
  private final Version base;
  private final Writer.Turn turn;
  private final PageFile file;
  private final SpaceMap space;
  private final HotPages hot;
  private final BlockWriter blocks;
  private final RecordHeap records;
  private final VerifiedReads reads;
  private final VerifiedReads readsOfLast;
  private FormatVersion committedFormat;
  private volatile boolean ended;

  WriteTransaction(Store store, Writer.Turn turn) throws IOException {
    this.store = store;
    this.turn = turn;
    base = turn.base;
    file = base.file;
    committedFormat = turn.leastFormat();
    reads = new VerifiedReads(file);
    readsOfLast = base.equals(turn.last) ? reads : new VerifiedReads(turn.last.file);
    space = new SpaceMap(file, base.catalogue.spaceMapPages, base.usedPages(), turn.held);
    hot = new HotPages(space, base.written);
    blocks = new BlockWriter(file, this::beforeWrite);
    records = new RecordHeap(this, file, space, blocks, base.header.heap());
  }

  private void beforeWrite() throws IOException {
    store.ensureOpen();
    turn.beforeWrite();
  }

  /**
   * Pins the commit that this transaction follows, for it to copy from until it ends. That commit
   * may still be waiting for its sync, and so be later than {@link Store#snapshot}.
   */
  public Snapshot last() {
    ensureOpen();
    return new Snapshot(store, turn.last, turn.last.pin(), readsOfLast);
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

  /** Returns the number that this transaction's commit will have. */
  public long commitNumber() {
    return turn.last.header.commit() + 1;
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

  /** Gives up a block with a payload of a size, which need not be readable. */
  public void freeBlock(long page, int payloadBytes) {
    ensureOpen();
    space.free(Math.toIntExact(page), Block.pagesFor(payloadBytes));
  }

  @Override
  public ByteBuffer buffer(long page) {
    ensureOpen();
    if (records.reveal(page)) {
      return file.unverified(page);
    }
    blocks.reveal(page);
    // Its own pages it has just written, and may write again. They are verified as they are freed.
    return isOwn(page) ? file.buffer(page) : reads.buffer(page);
  }

  private boolean isOwn(long page) {
    return page >= 0 && page <= Integer.MAX_VALUE && !turn.held.get((int) page);
  }

  @Override
  public long write(PageKind kind, ByteBuffer page) {
    ensureOpen();
    int number = hot.allocate(kind, page);
    blocks.write(number, kind, page.duplicate().limit(PAGE_BYTES).position(HEADER_BYTES));
    return number;
  }

  @Override
  public void free(long page) {
    ensureOpen();
    blocks.reveal(page);
    reads.confirm(Math.toIntExact(page));
    space.free((int) page, 1);
    hot.noteFreed((int) page, file.unverified(page));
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
   * Frees every page and record that the caller no longer leads to. It is the way to be rid of a
   * structure that is too damaged to be walked. If what stays is damaged too, it may hide pages
   * that it uses, and so nothing is freed.
   *
   * @param survivors reports all that stays, which the caller has flushed
   */
  public void reclaim(Consumer<StoreCheck> survivors) {
    ensureOpen();
    records.seal();
    blocks.flush();
    StoreCheck check = new StoreCheck(this, base, this::ensureOpen);
    try {
      survivors.accept(check);
    } catch (StorageException e) {
      e.rethrowUnlessDamage();
      return;
    }
    BitSet lost = (BitSet) space.used().clone();
    lost.andNot(check.reached());
    lost.clear(0, Header.SLOTS);
    lost.clear(base.header.cataloguePage(), base.header.cataloguePage() + base.catalogue.pages());
    Arrays.stream(base.catalogue.spaceMapPages).forEach(lost::clear);
    for (int page = lost.nextSetBit(0); page >= 0; page = lost.nextSetBit(page + 1)) {
      reads.forget(page);
      space.free(page, 1);
    }
    records.replaceTable(check.extents());
  }

  /**
   * Makes the changes and a new catalogue durable and visible, and ends the transaction. If this
   * throws, the transaction is rolled back, unless the message says otherwise.
   */
  public void commit(byte[] catalogue) {
    ensureOpen();
    try {
      checkSize("catalogue", catalogue.length);
      reads.confirmAll();
      readsOfLast.confirmAll();
      end(finish(catalogue.clone()));
    } finally {
      close();
    }
  }

  /** Ends a transaction that has changed nothing, once all that it has read is durable. */
  public void commitNothing() {
    ensureOpen();
    try {
      end(null);
    } finally {
      close();
    }
  }

  private void end(@Nullable Version next) {
    try {
      turn.commit(next);
    } catch (IOException e) {
      throw StorageException.cannot("write", file.name, e);
    }
  }

  private Version finish(byte[] content) {
    RecordHeap.State heap = records.flush();
    int page = base.header.cataloguePage();
    int[] spaceMapPages = base.catalogue.spaceMapPages;
    int pages = page == 0 ? 0 : base.catalogue.pages();
    // The catalogue lists the space map's pages, and the space map records the catalogue's.
    do {
      space.free(page, pages);
      pages = Block.pagesFor(Catalogue.payloadBytes(spaceMapPages.length, content));
      page = pages == 1 ? space.allocateInRun() : space.allocate(pages);
      spaceMapPages = space.place();
    } while (pages != Block.pagesFor(Catalogue.payloadBytes(spaceMapPages.length, content)));
    Catalogue catalogue = new Catalogue(spaceMapPages, content);
    blocks.write(page, PageKind.CATALOGUE, catalogue.encode());
    space.write(blocks);
    blocks.flush();
    long stamp = ThreadLocalRandom.current().nextLong() ^ System.nanoTime();
    Header header =
        new Header(
            committedFormat,
            turn.last.header.commit() + 1,
            stamp,
            space.used().length(),
            page,
            heap);
    return new Version(file, header, catalogue, space.used(), hot.written(), base.era);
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
    file.ensureValid();
    if (blocks.hasFailed()) {
      throw StorageException.cannot("write", file.name, "a write of this transaction has failed");
    }
  }

  /** Rolls back, unless the transaction has committed, and lets the next one begin. */
  @Override
  public void close() {
    if (!ended) {
      ended = true;
      turn.end();
    }
  }
}
