package dev.terrella.storage.upkeep;

import dev.terrella.storage.btree.BTree;
import dev.terrella.storage.btree.BTreePage;
import dev.terrella.storage.commit.Catalogue;
import dev.terrella.storage.commit.Version;
import dev.terrella.storage.page.Block;
import dev.terrella.storage.page.PageFile;
import dev.terrella.storage.page.PageKind;
import dev.terrella.storage.page.PageReader;
import dev.terrella.storage.page.SpaceMap;
import dev.terrella.storage.page.VerifiedReads;
import dev.terrella.storage.record.ExtentTable;
import dev.terrella.storage.record.RecordHeap;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What can still be read of one commit of a damaged file. Damage is an answer here, and not an
 * exception. Not thread-safe.
 */
public final class Remains {
  /** Stands for the live bytes of an extent that nothing accounts for. */
  public static final int UNKNOWN = -1;

  /** The keys from one up to, but not including, another or the end, which an index has lost. */
  public static final class Gap {
    private final byte[] from;
    private final byte @Nullable [] to;

    private Gap(byte[] from, byte @Nullable [] to) {
      this.from = from;
      this.to = to;
    }

    public static boolean anyHolds(List<Gap> gaps, byte[] key) {
      for (Gap gap : gaps) {
        if (Arrays.compareUnsigned(key, gap.from) >= 0
            && (gap.to == null || Arrays.compareUnsigned(key, gap.to) < 0)) {
          return true;
        }
      }
      return false;
    }
  }

  /** A sound extent that may have live records. */
  public record Extent(int page, int bytes, int liveBytes) {
    public boolean isAllLive() {
      return liveBytes == bytes;
    }
  }

  private final Version version;
  private final PageFile file;
  private final VerifiedReads reads;
  private final BitSet tried = new BitSet();
  private final BitSet sound = new BitSet();
  private @Nullable List<Extent> extents;

  public Remains(Version version) {
    this.version = version;
    file = version.file;
    reads = new VerifiedReads(file);
  }

  public boolean hasHeader() {
    return version.header.commit() > 0;
  }

  /** Returns the caller's part of the commit's catalogue, unless that is lost. */
  public byte @Nullable [] catalogue() {
    return version.catalogue.equals(Catalogue.NONE) ? null : version.catalogue.content;
  }

  /** Returns the caller's part of every catalogue in the file, of whichever commit. */
  public List<byte[]> catalogues() {
    List<byte[]> found = new ArrayList<>();
    scan(PageKind.CATALOGUE, page -> found.add(Catalogue.decode(payload(page)).content));
    return found;
  }

  /** Tells whether a sound block of a kind starts at a page. */
  public boolean has(long page, PageKind kind) {
    if (page < 0 || PageFile.position(page + 1) > file.length()) {
      return false;
    }
    if (!tried.get((int) page)) {
      tried.set((int) page);
      sound.set((int) page, file.isSound(page));
    }
    return sound.get((int) page) && Block.is(kind, file.unverified(page), PageFile.offset(page));
  }

  /** Returns the pages, of which only those that this {@link #has} can be read. */
  public PageReader pages() {
    return new PageReader() {
      @Override
      public ByteBuffer buffer(long page) {
        return reads.buffer(page);
      }

      @Override
      public int offset(long page) {
        return PageFile.offset(page);
      }
    };
  }

  public ByteBuffer payload(long page) {
    return Block.payload(reads.buffer(page), PageFile.offset(page));
  }

  /** Returns a record as a little-endian buffer of its own, unless it is lost. */
  public @Nullable ByteBuffer record(long address) {
    if (!has(RecordHeap.page(address), PageKind.RECORDS)) {
      return null;
    }
    ByteBuffer payload = payload(RecordHeap.page(address));
    int start = RecordHeap.within(address) - PageReader.HEADER_BYTES;
    if (start < RecordHeap.LENGTH_BYTES || start > payload.limit()) {
      return null;
    }
    int length = payload.getInt(start - RecordHeap.LENGTH_BYTES);
    return length < 0 || length > payload.limit() - start
        ? null
        : payload.slice(start, length).order(payload.order());
  }

  /** Shows a visitor what is left of an index, in order, and returns what is not. */
  public List<Gap> index(long rootPage, ObjLongConsumer<byte[]> visitor) {
    List<Gap> gaps = new ArrayList<>();
    if (rootPage != BTree.EMPTY) {
      node(rootPage, UNKNOWN, new Gap(new byte[0], null), visitor, gaps);
    }
    return gaps;
  }

  /** The index of an earlier commit may lead to pages that have been given to another. */
  private void node(
      long page, int level, Gap range, ObjLongConsumer<byte[]> visitor, List<Gap> gaps) {
    BTreePage node = has(page, PageKind.BTREE_NODE) ? new BTreePage(pages(), page) : null;
    if (node == null || (level != UNKNOWN && node.level != level) || !fits(node, range)) {
      gaps.add(range);
      return;
    }
    for (int slot = 0; slot < node.size; slot++) {
      if (node.level == 0) {
        visitor.accept(node.key(slot), node.value(slot));
      } else {
        Gap under = new Gap(node.key(slot), slot + 1 < node.size ? node.key(slot + 1) : range.to);
        node(node.value(slot), node.level - 1, under, visitor, gaps);
      }
    }
  }

  private static boolean fits(BTreePage node, Gap range) {
    return node.size == 0
        || (Gap.anyHolds(List.of(range), node.key(0))
            && Gap.anyHolds(List.of(range), node.key(node.size - 1)));
  }

  /** Gives the first page of every sound block of a kind that the commit is known to use. */
  public void forEachInUse(PageKind kind, IntConsumer action) {
    BitSet used = space(false);
    scan(
        kind,
        page -> {
          if (used.get(page)) {
            action.accept(page);
          }
        });
  }

  /** Returns the sound extents that neither the extent table nor the space map rules out. */
  public List<Extent> extents() {
    if (extents == null) {
      Map<Integer, Integer> live = new HashMap<>();
      List<Gap> gaps =
          index(
              version.header.heap().extentsRoot(),
              (key, value) -> {
                ExtentTable.Extent extent = ExtentTable.Extent.decode(key, value);
                live.put(extent.page(), extent.liveBytes());
              });
      BitSet mayBeUsed = space(true);
      List<Extent> found = new ArrayList<>();
      scan(
          PageKind.RECORDS,
          page -> {
            boolean unlisted = !hasHeader() || Gap.anyHolds(gaps, ExtentTable.key(page));
            if (live.containsKey(page) || (unlisted && mayBeUsed.get(page))) {
              found.add(new Extent(page, payload(page).limit(), live.getOrDefault(page, UNKNOWN)));
            }
          });
      extents = found;
    }
    return extents;
  }

  /** Gives the address of each record of an extent, live or dead. */
  public void forEachRecord(Extent extent, LongConsumer action) {
    ByteBuffer payload = payload(extent.page);
    for (int at = 0; at < payload.limit(); at += RecordHeap.LENGTH_BYTES + payload.getInt(at)) {
      action.accept(RecordHeap.address(extent.page, at));
    }
  }

  /** Returns the pages in use, with a guess for those whose part of the space map is lost. */
  private BitSet space(boolean guess) {
    BitSet used = new BitSet();
    int[] parts = version.catalogue.spaceMapPages;
    used.set(0, (int) (file.length() / PageReader.PAGE_BYTES), guess && catalogue() == null);
    for (int part = 0; part < parts.length; part++) {
      int first = part * SpaceMap.CHUNK_PAGES;
      if (has(parts[part], PageKind.SPACE_MAP)) {
        BitSet.valueOf(payload(parts[part])).stream().forEach(page -> used.set(first + page));
      } else {
        used.set(first, first + SpaceMap.CHUNK_PAGES, guess);
      }
    }
    return used;
  }

  private void scan(PageKind kind, IntConsumer action) {
    for (int page = PageFile.HEADER_PAGES; PageFile.position(page + 1L) <= file.length(); page++) {
      if (Block.is(kind, file.unverified(page), PageFile.offset(page)) && has(page, kind)) {
        action.accept(page);
        // What a block holds may look like another.
        page += Block.pages(file.unverified(page), PageFile.offset(page)) - 1;
      }
    }
  }

  /** Throws if anything that was read has gone bad since. */
  public void confirm() {
    reads.confirmAll();
  }
}
