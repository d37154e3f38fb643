package dev.terrella.upkeep;

import dev.terrella.layer.StoredLayer;
import dev.terrella.load.BulkRecords;
import dev.terrella.load.EntrySort;
import dev.terrella.rtree.TreeWalk;
import dev.terrella.storage.btree.BTree;
import dev.terrella.storage.file.StorageException;
import dev.terrella.storage.record.StoreReader;
import dev.terrella.write.Change;
import dev.terrella.write.LayerEditor;

/** Copies every layer of a change's base into the change's new file, freshly packed. */
public final class Compaction {
  private Compaction() {}

  public static void run(Change change) {
    for (StoredLayer layer : change.base().catalogue().layers()) {
      try {
        copy(change, layer);
      } catch (StorageException damage) {
        throw damage.in("the layer '" + layer.name() + "', which can be dropped or replaced");
      }
    }
    change.write();
  }

  private static void copy(Change change, StoredLayer old) {
    StoreReader from = change.base().pages();
    LayerEditor layer = change.start(old.withoutFeatures());
    try (EntrySort entries = new EntrySort(old.packing(), change.directory());
        BulkRecords records = new BulkRecords(change, layer)) {
      TreeWalk.forEach(from, old.roots().tree(), entries::add);
      layer.replaceTree(
          entries.pack(
              change.pages(), (entry, none) -> records.store(entry, from.record(entry.record()))));
      for (BTree.Cursor rest = new BTree(from, old.roots().unplaced()).cursor(); rest.next(); ) {
        records.storeUnplaced(from.record(rest.value()));
      }
      records.finish();
    }
    layer.addVertices(old.counts().vertices());
  }
}
