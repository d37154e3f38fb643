package dev.terrella.storage.page;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Places a small transaction's short-lived pages side by side. A sync takes longer for each
 * separate run of pages, and a run that is soon freed whole can be taken whole again.
 *
 * <p>A node is short-lived if it is high in its tree, or takes the place of a leaf that the last
 * commit wrote. Any other would stay behind and break the run, so it fills a hole instead.
 */
public final class HotPages {
  /** A transaction that writes more is not small. */
  private static final int MAX_PAGES = 32;

  private final SpaceMap space;
  private final int[] writtenBefore;
  private final int[] written = new int[MAX_PAGES];
  private int writtenCount;

  /** By kind, the leaves of the last commit that are freed, and not yet replaced. */
  private final int[] awaited = new int[PageKind.values().length + 1];

  /** Starts from what {@link #written} gave for the last commit, and expects another like it. */
  public HotPages(SpaceMap space, int[] writtenBefore) {
    this.space = space;
    this.writtenBefore = writtenBefore;
    if (writtenBefore.length > 0) {
      // The catalogue and the space map take the room of the nodes that fill holes.
      space.reserveRun(writtenBefore.length);
    }
  }

  /** Every tree keeps a node's level in the first byte of its payload. */
  private static int level(ByteBuffer bytes, int base) {
    return bytes.get(base + PageReader.HEADER_BYTES);
  }

  public void noteFreed(int page, ByteBuffer bytes) {
    int base = PageFile.offset(page);
    for (int before : writtenBefore) {
      if (before == page && level(bytes, base) == 0) {
        awaited[Block.kind(bytes, base)]++;
      }
    }
  }

  /** Takes a page for a node, whose bytes start at 0. */
  public int allocate(PageKind kind, ByteBuffer node) {
    int highLevel = kind == PageKind.RTREE_NODE ? 2 : 1;
    boolean hot = level(node, 0) == 0 ? awaited[kind.code]-- > 0 : level(node, 0) >= highLevel;
    int page = hot ? space.allocateInRun() : space.allocate(1);
    if (writtenCount < MAX_PAGES) {
      written[writtenCount] = page;
    }
    writtenCount++;
    return page;
  }

  /** Returns the pages that were taken for nodes, or none if the transaction is not small. */
  public int[] written() {
    return Arrays.copyOf(written, writtenCount <= MAX_PAGES ? writtenCount : 0);
  }
}
