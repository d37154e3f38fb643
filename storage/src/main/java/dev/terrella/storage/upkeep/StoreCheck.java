package dev.terrella.storage.upkeep;

import dev.terrella.storage.btree.BTree;
import dev.terrella.storage.btree.BTreePage;
import dev.terrella.storage.commit.Header;
import dev.terrella.storage.commit.Version;
import dev.terrella.storage.file.StorageException;
import dev.terrella.storage.page.Block;
import dev.terrella.storage.page.PageFile;
import dev.terrella.storage.page.PageKind;
import dev.terrella.storage.page.PageReader;
import dev.terrella.storage.page.SpaceMap;
import dev.terrella.storage.record.ExtentTable;
import dev.terrella.storage.record.RecordHeap;
import dev.terrella.storage.record.StoreReader;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A check of one commit. The caller reports every page, index and record that its catalogue leads
 * to, once each, and then calls {@link #finish}. Every checksum is verified afresh. The first
 * damage is thrown as a {@link StorageException}. Not thread-safe.
 */
public final class StoreCheck {
  private final StoreReader snapshot;
  private final Runnable ensureOpen;
  private final Version version;
  private final PageFile file;
  private final BitSet reached = new BitSet();
  private final Map<Integer, Long> liveBytes = new HashMap<>();

  /** Reads a commit through a snapshot of it, for as long as {@code ensureOpen} does not throw. */
  public StoreCheck(StoreReader snapshot, Version version, Runnable ensureOpen) {
    this.ensureOpen = ensureOpen;
    this.snapshot = snapshot;
    this.version = version;
    file = version.file;
  }

  /** Reports a page that the caller wrote. */
  public void page(long page, PageKind kind) {
    ensureOpen.run();
    file.payload(page, kind);
    int first = (int) page;
    int end = first + Block.pages(file.buffer(page), PageFile.offset(page));
    if (!reached.get(first, end).isEmpty()) {
      throw damaged("page " + page + " is reached twice");
    }
    reached.set(first, end);
  }

  /** Reports a live record. */
  public void record(long address) {
    long page = RecordHeap.page(address);
    if (page > Integer.MAX_VALUE || !liveBytes.containsKey((int) page)) {
      page(page, PageKind.RECORDS);
    }
    ByteBuffer payload = Block.payload(snapshot.buffer(page), PageFile.offset(page));
    int start = RecordHeap.within(address) - PageReader.HEADER_BYTES;
    if (start < RecordHeap.LENGTH_BYTES
        || start > payload.limit()
        || Integer.compareUnsigned(snapshot.recordLength(address), payload.limit() - start) > 0) {
      throw damaged("the record at " + address + " lies outside the records of page " + page);
    }
    long bytes = (long) RecordHeap.LENGTH_BYTES + snapshot.recordLength(address);
    liveBytes.merge((int) page, bytes, Long::sum);
  }

  /** Reports and checks an id index, and shows its entries to a visitor in order. */
  public void index(long rootPage, ObjLongConsumer<byte[]> visitor) {
    if (rootPage != BTree.EMPTY) {
      node(rootPage, new BTreePage(snapshot, rootPage).level, new byte[0], null, visitor);
    }
  }

  private void node(
      long page,
      int level,
      byte[] least,
      byte @Nullable [] bound,
      ObjLongConsumer<byte[]> visitor) {
    page(page, PageKind.BTREE_NODE);
    BTreePage node = new BTreePage(snapshot, page);
    if (node.level != level) {
      throw damaged("index page " + page + " is at level " + node.level + ", not " + level);
    }
    if (level > 0 && (node.size == 0 || !Arrays.equals(node.key(0), least))) {
      throw damaged("index page " + page + " does not start with the key that its parent has");
    }
    for (int slot = 0; slot < node.size; slot++) {
      byte[] key = node.key(slot);
      byte[] next = slot + 1 < node.size ? node.key(slot + 1) : bound;
      if (Arrays.compareUnsigned(key, least) < 0
          || (next != null && Arrays.compareUnsigned(key, next) >= 0)) {
        throw damaged("key " + slot + " of index page " + page + " is out of order");
      }
      if (level == 0) {
        visitor.accept(key, node.value(slot));
      } else {
        node(node.value(slot), level - 1, key, next, visitor);
      }
    }
  }

  /** Returns the pages that have been reported. */
  public BitSet reached() {
    return reached;
  }

  /** Returns the extents of the records that have been reported, in order. */
  public List<ExtentTable.Extent> extents() {
    List<ExtentTable.Extent> extents = new ArrayList<>();
    for (Map.Entry<Integer, Long> live : new TreeMap<>(liveBytes).entrySet()) {
      int page = live.getKey();
      int pages = Block.pages(file.buffer(page), PageFile.offset(page));
      extents.add(new ExtentTable.Extent(page, pages, Math.toIntExact(live.getValue())));
    }
    return extents;
  }

  /** Checks storage's own pages, and that every page is either reached once or free. */
  public void finish() {
    reached.set(0, Header.SLOTS);
    if (version.header.commit() > 0) {
      page(version.header.cataloguePage(), PageKind.CATALOGUE);
    }
    for (int page : version.catalogue.spaceMapPages) {
      page(page, PageKind.SPACE_MAP);
    }
    checkExtents(version.header.heap());
    BitSet disputed = SpaceMap.read(file, version.catalogue.spaceMapPages);
    disputed.xor(reached);
    int page = disputed.nextSetBit(0);
    if (page >= 0) {
      String state = reached.get(page) ? "in use but marked free" : "neither in use nor free";
      throw damaged("page " + page + " is " + state);
    }
  }

  private void checkExtents(RecordHeap.State heap) {
    long[] totals = new long[2];
    index(
        heap.extentsRoot(),
        (key, value) -> {
          ExtentTable.Extent extent = ExtentTable.Extent.decode(key, value);
          Long found = liveBytes.remove(extent.page());
          if (found == null || found != extent.liveBytes()) {
            long bytes = found == null ? 0 : found;
            throw damaged(extent + " has " + bytes + " bytes of records that are reached");
          }
          totals[0] += Block.pages(file.buffer(extent.page()), PageFile.offset(extent.page()));
          totals[1] += found;
        });
    if (!liveBytes.isEmpty()) {
      throw damaged("page " + liveBytes.keySet().iterator().next() + " is not in the extent table");
    }
    if (totals[0] != heap.pages() || totals[1] != heap.liveBytes()) {
      throw damaged(
          "records take " + totals[1] + " bytes of " + totals[0] + " pages, against " + heap);
    }
  }

  /** Returns the exception for damage that the caller found in its own structures. */
  public StorageException damaged(String damage) {
    return file.damaged(damage);
  }
}
