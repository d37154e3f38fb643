package dev.terrella.storage.commit;

import static dev.terrella.storage.page.PageReader.PAGE_BYTES;

import dev.terrella.storage.file.StorageException;
import dev.terrella.storage.file.StorageException.Reason;
import dev.terrella.storage.page.FormatVersion;
import dev.terrella.storage.page.PageFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** Finds the newest whole commit of a file, without changing it. See {@link Committer}. */
public final class Recovery {
  /** So much of a file with no headers is searched for blocks, before it is called foreign. */
  private static final long GLANCE_BYTES = 64L * PAGE_BYTES;

  private Recovery() {}

  /** Returns the commit that a writer goes on from, given a copy of the headers. */
  static Header newestCommit(PageFile file, ByteBuffer bytes) throws IOException {
    return whole(file, choose(file, bytes, false));
  }

  /**
   * Returns the commit to read, given a copy of the headers: beside a writer, the last that it has
   * mirrored. Salvage takes a file that is cut short, and with no header gets that of an empty one.
   */
  public static Header publishedCommit(PageFile file, ByteBuffer bytes, boolean salvaging)
      throws IOException {
    if (!salvaging) {
      return whole(file, choose(file, bytes, true));
    }
    file.cover(Long.MAX_VALUE);
    try {
      return choose(file, bytes, true);
    } catch (StorageException e) {
      if (e.reason() == Reason.DAMAGED
          || (e.reason() == Reason.UNKNOWN_FORMAT
              && lacksMagic(bytes)
              && hasBlocks(file, file.length()))) {
        return Header.NONE;
      }
      throw e;
    }
  }

  private static boolean lacksMagic(ByteBuffer bytes) {
    return !Header.hasMagic(bytes, 0) && !Header.hasMagic(bytes, PAGE_BYTES);
  }

  /** A sound block shows a file with no magic to be a database whose headers are written over. */
  private static boolean hasBlocks(PageFile file, long searchBytes) {
    for (long page = Header.SLOTS; PageFile.position(page) < searchBytes; page++) {
      if (file.isSound(page)) {
        return true;
      }
    }
    return false;
  }

  private static Header choose(PageFile file, ByteBuffer bytes, boolean reading)
      throws IOException {
    if (file.length() == 0) {
      throw new StorageException(
          Reason.UNKNOWN_FORMAT, file.name + " is not a Terrella database: it is empty");
    }
    if (lacksMagic(bytes)) {
      file.cover(GLANCE_BYTES);
      throw hasBlocks(file, Math.min(file.length(), GLANCE_BYTES))
          ? file.damaged("both of its headers have been written over")
          : new StorageException(Reason.UNKNOWN_FORMAT, file.name + " is not a Terrella database");
    }
    Header first = Header.decode(bytes, 0);
    Header second = Header.decode(bytes, PAGE_BYTES);
    refuseNewerFormats(file, bytes, first == null && second == null);
    if (file.length() < PageFile.position(Header.SLOTS)) {
      throw file.damaged("it is truncated to " + file.length() + " bytes, within its headers");
    }
    boolean firstIsNewer = second == null || (first != null && first.commit() > second.commit());
    Header newest = firstIsNewer ? first : second;
    Header other = firstIsNewer ? second : first;
    if (newest == null) {
      throw file.damaged("neither of its two headers matches its checksum");
    }
    if (other == null || other.commit() == newest.commit()) {
      file.cover(PageFile.position(newest.pageCount()));
      return newest;
    }
    if (reading && file.locked.areCommitsAnnounced()) {
      file.cover(PageFile.position(other.pageCount()));
      return other;
    }
    file.cover(PageFile.position(Math.max(newest.pageCount(), other.pageCount())));
    return arrived(file, newest, bytes, firstIsNewer ? 0 : PAGE_BYTES) ? newest : other;
  }

  private static Header whole(PageFile file, Header newest) {
    long expected = PageFile.position(newest.pageCount());
    if (file.length() < expected) {
      throw file.damaged("it is truncated to " + file.length() + " of " + expected + " bytes");
    }
    return newest;
  }

  private static void refuseNewerFormats(PageFile file, ByteBuffer bytes, boolean noneValid) {
    for (int slot = 0; slot < Header.SLOTS; slot++) {
      int version = Header.version(bytes, slot * PAGE_BYTES);
      if (version > FormatVersion.LATEST.number
          && (noneValid || Header.isIntact(bytes, slot * PAGE_BYTES))) {
        throw new StorageException(
            Reason.UNKNOWN_FORMAT,
            file.name
                + " has format version "
                + version
                + ", and this release of Terrella reads versions up to "
                + FormatVersion.LATEST.number
                + ": use a newer release");
      }
    }
  }

  /** Tells whether the pages that shared a sync with a header all reached the disk. */
  private static boolean arrived(PageFile file, Header header, ByteBuffer bytes, int base) {
    int[] pages = Header.unsyncedPages(bytes, base);
    return pages.length == 0
        || (file.length() >= PageFile.position(header.pageCount())
            && digest(file, pages) == Header.unsyncedDigest(bytes, base));
  }

  /** Not CRC-32C, which is weaker over pages that hold their own CRC-32C. */
  static int digest(PageFile file, int[] pages) {
    CRC32 digest = new CRC32();
    for (int page : pages) {
      int base = PageFile.offset(page);
      PageFile.update(digest, file.unverified(page), base, base + PAGE_BYTES);
    }
    return (int) digest.getValue();
  }
}
