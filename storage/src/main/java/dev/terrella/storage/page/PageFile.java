package dev.terrella.storage.page;

import static dev.terrella.storage.page.PageReader.PAGE_BYTES;

import dev.terrella.storage.file.LockedFile;
import dev.terrella.storage.file.StorageException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/**
 * The memory maps of one file, and which of its blocks have been verified. Any thread may read; one
 * at a time may resize. Nothing is unmapped while it can be reached.
 */
public final class PageFile {
  /** The pages at the start of the file that belong to no block. */
  public static final int HEADER_PAGES = 2;

  private static final int SEGMENT_SHIFT = 18;
  private static final int SEGMENT_PAGES = 1 << SEGMENT_SHIFT;
  private static final long STRIDE_BYTES = (long) SEGMENT_PAGES * PAGE_BYTES;

  /** A map runs on past its stride, so that it holds all of any block that starts in it. */
  private static final long SEGMENT_BYTES = STRIDE_BYTES + Block.MAX_CONTENT_BYTES + (4 << 20);

  private static final long MIN_GROWTH_BYTES = 128 << 10;

  /** A small commit sums some forty pages, too many for a new array each. */
  private static final ThreadLocal<byte[]> COPIES =
      new ThreadLocal<>() {
        @Override
        protected byte[] initialValue() {
          return new byte[PAGE_BYTES];
        }
      };

  /** The file as the user named it. */
  public final Path name;

  public final LockedFile locked;

  private volatile Segment[] segments = new Segment[0];
  private volatile long length;
  private volatile @Nullable String invalidity;

  /**
   * A bit is set once its block was verified, or written by this process. It stays when the page is
   * written again, by any process, and goes when damage is found. A bit that is lost in a race only
   * costs a second verification.
   */
  private static final class Segment {
    final ByteBuffer bytes;
    final long[] trusted;

    Segment(ByteBuffer bytes, long[] trusted) {
      this.bytes = bytes;
      this.trusted = trusted;
    }
  }

  public PageFile(Path name, LockedFile locked, long length) throws IOException {
    this.name = name;
    this.locked = locked;
    map(length);
  }

  public static int offset(long page) {
    return ((int) page & (SEGMENT_PAGES - 1)) * PAGE_BYTES;
  }

  public static long position(long page) {
    return page * PAGE_BYTES;
  }

  public long length() {
    return length;
  }

  public ByteBuffer buffer(long page) {
    Segment[] all = segments;
    long index = page >>> SEGMENT_SHIFT;
    if (index < all.length) {
      Segment segment = all[(int) index];
      if ((segment.trusted[word(page)] & 1L << page) != 0) {
        return segment.bytes;
      }
    }
    return verify(page);
  }

  /** Returns the buffer of a page that is in the file, whatever the page holds. */
  public ByteBuffer unverified(long page) {
    return segments[(int) (page >>> SEGMENT_SHIFT)].bytes;
  }

  void trust(long page) {
    segments[(int) (page >>> SEGMENT_SHIFT)].trusted[word(page)] |= 1L << page;
  }

  private static int word(long page) {
    return ((int) page & (SEGMENT_PAGES - 1)) / Long.SIZE;
  }

  /** Verifies a block, even a trusted one, and returns its buffer. */
  public ByteBuffer verify(long page) {
    long filePages = length / PAGE_BYTES;
    if (page < HEADER_PAGES || page >= filePages) {
      throw damaged("page " + page + " is referred to, but the file has " + filePages + " pages");
    }
    ByteBuffer bytes = unverified(page);
    String damage = damageOf(page, bytes, filePages);
    if (damage != null) {
      segments[(int) (page >>> SEGMENT_SHIFT)].trusted[word(page)] &= ~(1L << page);
      throw damaged(damage);
    }
    trust(page);
    return bytes;
  }

  /** Tells whether a sound block starts at a page. */
  public boolean isSound(long page) {
    long filePages = length / PAGE_BYTES;
    return page >= HEADER_PAGES
        && page < filePages
        && unverified(page).getInt(offset(page) + Block.FIRST_PAGE) == page
        && damageOf(page, unverified(page), filePages) == null;
  }

  private static @Nullable String damageOf(long page, ByteBuffer bytes, long filePages) {
    int base = offset(page);
    int pages = Block.pages(bytes, base);
    if (pages == 0 || page + pages > filePages || base + position(pages) > bytes.capacity()) {
      return "page " + page + " of " + filePages + " claims to span " + pages + " pages";
    }
    CRC32C checksum = new CRC32C();
    update(checksum, bytes, base + Block.KIND_AND_PAGES, base + pages * PAGE_BYTES);
    int stored = bytes.getInt(base + Block.CHECKSUM);
    if (stored != (int) checksum.getValue()) {
      return String.format(
          "page %s has the checksum %08x, but its bytes give %08x",
          page, stored, checksum.getValue());
    }
    int number = bytes.getInt(base + Block.FIRST_PAGE);
    return number == page ? null : "page " + page + " holds the content of page " + number;
  }

  /**
   * Sums mapped bytes by way of a copy. If another program cuts the file short, the JVM turns a
   * fault in the copy into an error, but would die of one in the checksum's intrinsic.
   */
  public static void update(Checksum checksum, ByteBuffer bytes, int from, int to) {
    byte[] copy = COPIES.get();
    for (int at = from; at < to; at += PAGE_BYTES) {
      int count = Math.min(PAGE_BYTES, to - at);
      bytes.get(at, copy, 0, count);
      checksum.update(copy, 0, count);
    }
  }

  /** Verifies a block and its kind, and returns its payload. */
  public ByteBuffer payload(long page, PageKind kind) {
    ByteBuffer bytes = verify(page);
    byte found = Block.kind(bytes, offset(page));
    if (found != kind.code) {
      throw damaged("page " + page + " is of kind " + found + ", not " + kind.code);
    }
    return Block.payload(bytes, offset(page));
  }

  public StorageException damaged(String damage) {
    return StorageException.damaged(name, damage);
  }

  /** Says that the pages of commits that were pinned may have been written over, and why. */
  public void invalidate(String cause) {
    invalidity = cause;
  }

  public boolean isValid() {
    return invalidity == null;
  }

  public void ensureValid() {
    String cause = invalidity;
    if (cause != null) {
      throw StorageException.cannot("go on with an earlier commit of", name, cause);
    }
  }

  /** Maps what another process has added, if that is needed to reach a length. */
  public void cover(long bytes) throws IOException {
    while (bytes > length) {
      long actual = locked.length();
      try {
        if (actual > length) {
          map(actual);
        }
        return;
      } catch (IOException e) {
        // The writer may have given back its spare room in the meantime.
        if (locked.length() >= actual) {
          throw e;
        }
      }
    }
  }

  /** Makes the file at least this long. It grows by 1/64, as each growth needs a new map. */
  public void reserve(long bytes) throws IOException {
    if (bytes > length) {
      long step = Math.max(MIN_GROWTH_BYTES, length / 64 / PAGE_BYTES * PAGE_BYTES);
      long grown = Math.max(bytes, length + step);
      locked.disk().resize(grown);
      map(grown);
    }
  }

  /** Gives back what lies past a length, if the system lets a mapped file shrink. */
  public void trim(long bytes) {
    if (bytes < length) {
      length = bytes;
      try {
        locked.disk().resize(bytes);
      } catch (IOException refused) {
        // A longer file is as valid, and its tail is reused.
      }
    }
  }

  private void map(long bytes) throws IOException {
    int count = (int) ((bytes + STRIDE_BYTES - 1) / STRIDE_BYTES);
    Segment[] all = Arrays.copyOf(segments, Math.max(count, segments.length));
    for (int i = 0; i < count; i++) {
      long size = Math.min(SEGMENT_BYTES, bytes - i * STRIDE_BYTES);
      Segment old = all[i];
      if (old == null || old.bytes.capacity() < size) {
        long[] trusted = old == null ? new long[SEGMENT_PAGES / Long.SIZE] : old.trusted;
        all[i] = new Segment(locked.map(i * STRIDE_BYTES, size), trusted);
      }
    }
    segments = all;
    length = bytes;
  }
}
