package dev.terrella.storage.page;

import java.nio.ByteBuffer;
import java.util.BitSet;

/**
 * Reads blocks whose bytes may be copied under a new checksum. Each is verified when it is first
 * read, however long it has been trusted, and again before the copy counts. So damage at any time
 * up to the copy is found. Not thread-safe.
 */
public final class VerifiedReads {
  private final PageFile file;
  private final BitSet read = new BitSet();

  public VerifiedReads(PageFile file) {
    this.file = file;
  }

  public ByteBuffer buffer(long page) {
    if (page >= 0 && page <= Integer.MAX_VALUE && read.get((int) page)) {
      return file.unverified(page);
    }
    ByteBuffer bytes = file.verify(page);
    read.set((int) page);
    return bytes;
  }

  /** Verifies a block for the last time, as it is given up. */
  public void confirm(int page) {
    read.clear(page);
    file.verify(page);
  }

  /** Forgets a block of which nothing was kept. */
  public void forget(int page) {
    read.clear(page);
  }

  /** Verifies all blocks that have been read, for the last time. */
  public void confirmAll() {
    for (int page = read.nextSetBit(0); page >= 0; page = read.nextSetBit(page + 1)) {
      confirm(page);
    }
  }
}
