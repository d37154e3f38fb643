package dev.terrella.rtree;

import dev.terrella.storage.page.PageKind;
import dev.terrella.storage.page.PageWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Puts drafts on new pages. */
final class NodeWriter {
  private final PageWriter pages;
  private final ByteBuffer page =
      ByteBuffer.allocate(PageWriter.PAGE_BYTES).order(ByteOrder.LITTLE_ENDIAN);

  NodeWriter(PageWriter pages) {
    this.pages = pages;
  }

  /** Writes a draft and all drafts under it, each with its slots grouped, and returns its page. */
  long write(Draft draft) {
    for (int slot = 0; draft.level() > 0 && slot < draft.size(); slot++) {
      Draft child = draft.child(slot);
      if (child != null) {
        draft.setChildPage(slot, write(child));
      }
    }
    return write(draft, SlotOrder.grouped(draft));
  }

  /** Writes a draft whose children are on their pages, with its slots in the given order. */
  long write(Draft draft, int[] order) {
    Node.write(page, draft, order);
    return pages.write(PageKind.RTREE_NODE, page);
  }
}
