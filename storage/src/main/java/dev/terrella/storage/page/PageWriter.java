package dev.terrella.storage.page;

import java.nio.ByteBuffer;

/** The pages of an open transaction. Pages are never changed in place. Not thread-safe. */
public interface PageWriter extends PageReader {
  /**
   * Writes a new page and returns its number. The buffer holds {@link #PAGE_BYTES} from index 0;
   * storage fills in the header, and the caller may reuse the buffer afterwards.
   */
  long write(PageKind kind, ByteBuffer page);

  /** Gives up a page. It is reused once no snapshot needs it. */
  void free(long page);
}
