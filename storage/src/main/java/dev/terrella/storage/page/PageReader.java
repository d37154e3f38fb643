package dev.terrella.storage.page;

import java.nio.ByteBuffer;

/** The pages of one commit, or of an open transaction. Page 0 is never a data page. */
public interface PageReader {
  /** The size of a page. */
  int PAGE_BYTES = 4096;

  /** The bytes at the start of a page that belong to storage: its checksum, kind and number. */
  int HEADER_BYTES = 16;

  /**
   * Returns the shared little-endian buffer that holds the page at {@link #offset}, for absolute
   * reads only. The checksum is verified the first time that the page is read. Allocates nothing.
   */
  ByteBuffer buffer(long page);

  /** Returns where the page, header included, starts in its {@link #buffer}. */
  int offset(long page);
}
