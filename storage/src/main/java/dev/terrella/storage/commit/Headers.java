package dev.terrella.storage.commit;

import static dev.terrella.storage.page.PageReader.PAGE_BYTES;

import dev.terrella.storage.page.Block;
import dev.terrella.storage.page.PageFile;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;

/** Glances at the two headers of a file, which another process may be writing. */
public final class Headers {
  private Headers() {}

  /**
   * Tells whether either header is a commit's. If so, no later commit has been mirrored, and so no
   * writer has yet asked whether this one is still read.
   */
  public static boolean eitherNames(PageFile file, Header header) {
    return countNaming(file, header) > 0;
  }

  public static boolean bothName(PageFile file, Header header) {
    return countNaming(file, header) == Header.SLOTS;
  }

  private static int countNaming(PageFile file, Header header) {
    ByteBuffer bytes = file.unverified(0);
    int count = bytes.getLong(Header.STAMP) == header.stamp() ? 1 : 0;
    count += bytes.getLong(PAGE_BYTES + Header.STAMP) == header.stamp() ? 1 : 0;
    VarHandle.acquireFence();
    return count;
  }

  /** Tells whether an intact header is of a commit after one. */
  public static boolean nameLater(PageFile file, Header header) {
    for (int slot = 0; slot < Header.SLOTS && !bothName(file, header); slot++) {
      Header found = Header.decode(file.unverified(0), slot * PAGE_BYTES);
      if (found != null && found.commit() > header.commit()) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a compaction has said that it is about to replace the file. */
  public static boolean announceSuccessor(PageFile file) {
    ByteBuffer bytes = file.unverified(0);
    return (bytes.getInt(Header.SUCCESSOR) | bytes.getInt(PAGE_BYTES + Header.SUCCESSOR)) != 0;
  }

  /** Returns the page count in the first header, unverified. */
  public static int pageCount(PageFile file) {
    return file.unverified(0).getInt(Header.PAGE_COUNT);
  }

  /** Returns as much of the two pages as the file has. */
  public static ByteBuffer copy(PageFile file) {
    int length = (int) Math.min(file.length(), PageFile.position(Header.SLOTS));
    ByteBuffer copy = Block.allocate(length);
    return length == 0 ? copy : copy.put(0, file.unverified(0), 0, length);
  }
}
