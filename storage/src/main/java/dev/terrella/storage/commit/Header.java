package dev.terrella.storage.commit;

import static dev.terrella.storage.page.PageReader.PAGE_BYTES;

import dev.terrella.storage.page.Block;
import dev.terrella.storage.page.FormatVersion;
import dev.terrella.storage.page.PageFile;
import dev.terrella.storage.record.RecordHeap;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The root of one commit, as kept in page 0 or 1.
 *
 * @param stamp a random number that tells this commit from any other with the same number
 * @param pageCount the pages that the file must have
 * @param cataloguePage the catalogue's block, or 0 before the first commit
 */
public record Header(
    FormatVersion format,
    long commit,
    long stamp,
    int pageCount,
    int cataloguePage,
    RecordHeap.State heap) {
  public static final int SLOTS = PageFile.HEADER_PAGES;

  /** The state of a new file. */
  static final Header NONE =
      new Header(FormatVersion.LATEST, 0, 0, SLOTS, 0, new RecordHeap.State(0, 0, 0));

  /** "Terrella" in ASCII, read as a little-endian number. */
  private static final long MAGIC = 0x616c_6c65_7272_6554L;

  private static final int VERSION = 8;
  private static final int CHECKSUM = 12;
  private static final int COMMIT = 16;
  static final int STAMP = 24;
  static final int PAGE_COUNT = 32;
  private static final int CATALOGUE_PAGE = 36;
  private static final int EXTENTS_ROOT = 40;
  private static final int HEAP_PAGES = 44;
  private static final int HEAP_LIVE_BYTES = 48;
  private static final int UNSYNCED_DIGEST = 56;
  private static final int UNSYNCED_COUNT = 60;
  private static final int UNSYNCED_PAGES = 64;
  static final int SUCCESSOR = PAGE_BYTES - Integer.BYTES;

  /** Lays out the header with the pages that were not yet durable when it was written. */
  ByteBuffer encode(Catalogue catalogue, int[] unsyncedPages, int digest, boolean successor) {
    ByteBuffer page = Block.allocate(PAGE_BYTES);
    page.putLong(0, MAGIC).putInt(VERSION, format.number);
    page.putLong(COMMIT, commit).putLong(STAMP, stamp);
    page.putInt(PAGE_COUNT, pageCount).putInt(CATALOGUE_PAGE, cataloguePage);
    page.putInt(EXTENTS_ROOT, heap.extentsRoot()).putInt(HEAP_PAGES, heap.pages());
    page.putLong(HEAP_LIVE_BYTES, heap.liveBytes());
    page.putInt(UNSYNCED_DIGEST, digest).putInt(UNSYNCED_COUNT, unsyncedPages.length);
    for (int i = 0; i < unsyncedPages.length; i++) {
      page.putInt(UNSYNCED_PAGES + i * Integer.BYTES, unsyncedPages[i]);
    }
    ByteBuffer copy = catalogue.encode();
    int at = UNSYNCED_PAGES + unsyncedPages.length * Integer.BYTES;
    if (format != FormatVersion.ONE && at + Integer.BYTES + copy.limit() <= SUCCESSOR) {
      page.putInt(at, copy.limit()).put(at + Integer.BYTES, copy, 0, copy.limit());
    }
    page.putInt(SUCCESSOR, successor ? 1 : 0);
    return page.putInt(CHECKSUM, checksum(page, 0));
  }

  /** Lays out the header of a commit whose pages are durable. */
  ByteBuffer encode(Catalogue catalogue) {
    return encode(catalogue, new int[0], 0, false);
  }

  /** Returns the copy of this commit's catalogue that either header has, if one does. */
  @Nullable Catalogue catalogueIn(ByteBuffer headers) {
    for (int base = 0; base < SLOTS * PAGE_BYTES; base += PAGE_BYTES) {
      if (equals(decode(headers, base))) {
        int at = base + UNSYNCED_PAGES + headers.getInt(base + UNSYNCED_COUNT) * Integer.BYTES;
        if (headers.getInt(at) > 0) {
          ByteBuffer copy = headers.slice(at + Integer.BYTES, headers.getInt(at));
          return Catalogue.decode(copy.order(headers.order()));
        }
      }
    }
    return null;
  }

  /** Reads a header, or returns null if it is torn, damaged or of another format. */
  static @Nullable Header decode(ByteBuffer bytes, int base) {
    FormatVersion format = FormatVersion.of(version(bytes, base));
    if (format == null || !isIntact(bytes, base)) {
      return null;
    }
    return new Header(
        format,
        bytes.getLong(base + COMMIT),
        bytes.getLong(base + STAMP),
        bytes.getInt(base + PAGE_COUNT),
        bytes.getInt(base + CATALOGUE_PAGE),
        new RecordHeap.State(
            bytes.getInt(base + EXTENTS_ROOT),
            bytes.getInt(base + HEAP_PAGES),
            bytes.getLong(base + HEAP_LIVE_BYTES)));
  }

  static boolean hasMagic(ByteBuffer bytes, int base) {
    return base + Long.BYTES <= bytes.capacity() && bytes.getLong(base) == MAGIC;
  }

  /** Returns the format version, or 0 if there is no header here. */
  static int version(ByteBuffer bytes, int base) {
    return base + CHECKSUM <= bytes.capacity() && hasMagic(bytes, base)
        ? bytes.getInt(base + VERSION)
        : 0;
  }

  static boolean isIntact(ByteBuffer bytes, int base) {
    return base + PAGE_BYTES <= bytes.capacity()
        && bytes.getInt(base + CHECKSUM) == checksum(bytes, base);
  }

  static int[] unsyncedPages(ByteBuffer bytes, int base) {
    int[] pages = new int[bytes.getInt(base + UNSYNCED_COUNT)];
    for (int i = 0; i < pages.length; i++) {
      pages[i] = bytes.getInt(base + UNSYNCED_PAGES + i * Integer.BYTES);
    }
    return pages;
  }

  static int unsyncedDigest(ByteBuffer bytes, int base) {
    return bytes.getInt(base + UNSYNCED_DIGEST);
  }

  private static int checksum(ByteBuffer bytes, int base) {
    CRC32C checksum = new CRC32C();
    PageFile.update(checksum, bytes, base, base + CHECKSUM);
    PageFile.update(checksum, bytes, base + COMMIT, base + PAGE_BYTES);
    return (int) checksum.getValue();
  }
}
