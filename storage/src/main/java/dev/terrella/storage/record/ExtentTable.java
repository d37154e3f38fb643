package dev.terrella.storage.record;

import static dev.terrella.storage.page.PageReader.PAGE_BYTES;

import dev.terrella.storage.btree.BTree;
import dev.terrella.storage.btree.BTreeWriter;
import dev.terrella.storage.page.PageFile;
import dev.terrella.storage.page.PageWriter;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** The size and the live bytes of every extent of records, in a B+tree by first page. */
public final class ExtentTable {
  private final PageWriter transaction;
  private final PageFile file;
  private BTreeWriter index;
  private int pages;
  private long liveBytes;
  private long freedExtents;

  /** The live bytes include each record's length field. */
  public record Extent(int page, int pages, int liveBytes) {
    public static Extent decode(byte[] key, long value) {
      return new Extent(ByteBuffer.wrap(key).getInt(), (int) (value >>> Integer.SIZE), (int) value);
    }

    double fill() {
      return liveBytes / ((double) pages * PAGE_BYTES);
    }
  }

  ExtentTable(PageWriter transaction, PageFile file, RecordHeap.State state) {
    this.transaction = transaction;
    this.file = file;
    index = new BTreeWriter(transaction, state.extentsRoot());
    pages = state.pages();
    liveBytes = state.liveBytes();
  }

  public static byte[] key(int page) {
    return ByteBuffer.allocate(Integer.BYTES).putInt(page).array();
  }

  int pages() {
    return pages;
  }

  long liveBytes() {
    return liveBytes;
  }

  long freedExtents() {
    return freedExtents;
  }

  void add(Extent extent) {
    index.put(key(extent.page()), (long) extent.pages() << Integer.SIZE | extent.liveBytes());
    pages += extent.pages();
    liveBytes += extent.liveBytes();
  }

  /** Counts bytes as dead, and returns what is left of their extent. An empty one is removed. */
  Extent subtract(int page, int bytes) {
    byte[] key = key(page);
    long value = index.get(key);
    if (value == BTree.ABSENT || (int) value < bytes) {
      throw file.damaged("page " + page + " has no live record of " + bytes + " bytes");
    }
    Extent rest = Extent.decode(key, value - bytes);
    liveBytes -= bytes;
    if (rest.liveBytes() == 0) {
      index.remove(key);
      pages -= rest.pages();
      freedExtents++;
    } else {
      index.put(key, value - bytes);
    }
    return rest;
  }

  /** Starts afresh, and leaves the old pages to the caller. */
  void replace(List<Extent> extents) {
    index = new BTreeWriter(transaction, BTree.EMPTY);
    pages = 0;
    liveBytes = 0;
    extents.forEach(this::add);
  }

  List<Extent> extentsBelow(double fill) {
    List<Extent> found = new ArrayList<>();
    for (var cursor = new BTree(transaction, index.flush()).cursor(); cursor.next(); ) {
      Extent extent = Extent.decode(cursor.key(), cursor.value());
      if (extent.fill() < fill) {
        found.add(extent);
      }
    }
    return found;
  }

  RecordHeap.State flush() {
    return new RecordHeap.State((int) index.flush(), pages, liveBytes);
  }
}
