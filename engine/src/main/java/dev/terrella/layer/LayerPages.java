package dev.terrella.layer;

import dev.terrella.rtree.TreeWalk;
import dev.terrella.storage.page.PageKind;
import dev.terrella.storage.record.StoreReader;
import dev.terrella.storage.upkeep.StoreCheck;

/** Names every page and record of a layer. What this leaves out, a reclaim would free. */
public final class LayerPages {
  private LayerPages() {}

  public static void report(StoreCheck check, StoreReader pages, StoredLayer layer) {
    check.index(layer.roots().ids(), (id, address) -> check.record(address));
    check.index(layer.roots().unplaced(), (id, address) -> {});
    for (long root : layer.roots().ordered().values()) {
      check.index(root, (key, address) -> {});
    }
    TreeWalk.forEachPage(
        pages, layer.roots().tree(), page -> check.page(page, PageKind.RTREE_NODE));
  }
}
