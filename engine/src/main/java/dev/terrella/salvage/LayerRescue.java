package dev.terrella.salvage;

import dev.terrella.FeatureId;
import dev.terrella.layer.EncodedFeature;
import dev.terrella.layer.FeatureRecord;
import dev.terrella.layer.StoredLayer;
import dev.terrella.load.BulkRecords;
import dev.terrella.load.EntrySort;
import dev.terrella.query.table.EncodedShape;
import dev.terrella.query.table.Hit;
import dev.terrella.rtree.Entry;
import dev.terrella.rtree.TreeWalk;
import dev.terrella.storage.page.PageKind;
import dev.terrella.storage.upkeep.Remains;
import dev.terrella.write.Change;
import dev.terrella.write.LayerEditor;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Saves a layer whose entry is known. Its id index says which records are current. Where that has
 * gaps, the R-tree and the index of features with no shape say so too. Only where those have gaps
 * as well are the extents searched.
 */
final class LayerRescue {
  private final Remains remains;
  private final Change change;
  private final StoredLayer old;
  private final Destination destination;
  private final SortedSet<FeatureId> lostIds = new TreeSet<>();
  private List<Remains.Gap> gaps = List.of();

  LayerRescue(Remains remains, Change change, StoredLayer old) {
    this.remains = remains;
    this.change = change;
    this.old = old;
    destination = new Destination(change, old.name(), old.schema());
  }

  Salvage.Outcome run() {
    saveByIds();
    if (!gaps.isEmpty()) {
      boolean treeIsWhole =
          TreeWalk.forEachReadable(
              remains.pages(),
              old.roots().tree(),
              page -> remains.has(page, PageKind.RTREE_NODE),
              this::saveByEntry);
      boolean restIsWhole = remains.index(old.roots().unplaced(), this::saveIfMissed).isEmpty();
      if (!(treeIsWhole && restIsWhole) && missing() > lostIds.size()) {
        searchExtents();
      }
    }
    return destination.outcome(missing(), List.copyOf(lostIds));
  }

  private long missing() {
    return Math.max(0, old.counts().features() - destination.saved());
  }

  private void saveByIds() {
    LayerEditor layer = change.layer(old.name());
    try (EntrySort entries = new EntrySort(old.packing(), change.directory());
        BulkRecords records = new BulkRecords(change, layer)) {
      gaps =
          remains.index(
              old.roots().ids(),
              (idKey, address) -> {
                ByteBuffer bytes = recordOf(remains, old, idKey, address);
                if (bytes == null) {
                  lostIds.add(FeatureRecord.idOf(idKey));
                  return;
                }
                EncodedShape shape = new FeatureRecord(bytes, 0).shape();
                Entry entry = EncodedFeature.entryOf(shape, idKey, address);
                layer.addVertices(EncodedFeature.verticesOf(shape));
                if (entry == null) {
                  records.storeUnplaced(bytes);
                } else {
                  entries.add(entry);
                }
              });
      layer.replaceTree(
          entries.pack(
              change.pages(),
              (entry, none) ->
                  records.store(entry, Objects.requireNonNull(remains.record(entry.record())))));
      records.finish();
    }
  }

  /** Returns a record if it is sound and the layer's, and has the id, if one is given. */
  static @Nullable ByteBuffer recordOf(
      Remains remains, StoredLayer layer, byte @Nullable [] idKey, long address) {
    ByteBuffer bytes = remains.record(address);
    if (bytes == null) {
      return null;
    }
    try {
      FeatureRecord record = new FeatureRecord(bytes, 0);
      boolean expected =
          record.layerNumber() == layer.number()
              && (idKey == null || Arrays.equals(idKey, record.idKey()));
      return expected ? bytes : null;
    } catch (IndexOutOfBoundsException | NegativeArraySizeException notARecord) {
      // An earlier commit's address may point into the middle of a later record.
      return null;
    }
  }

  private void saveByEntry(Entry entry) {
    ByteBuffer bytes = recordOf(remains, old, null, entry.record());
    if (bytes != null) {
      saveIfMissed(new FeatureRecord(bytes, 0).idKey(), entry.record());
    } else if ((entry.flags() & Hit.INTEGER_ID) != 0) {
      lostIds.add(FeatureId.of(entry.id()));
    }
  }

  private void saveIfMissed(byte[] idKey, long address) {
    if (isMissed(idKey)) {
      ByteBuffer bytes = recordOf(remains, old, idKey, address);
      if (bytes == null) {
        lostIds.add(FeatureRecord.idOf(idKey));
      } else {
        destination.save(new FeatureRecord(bytes, 0));
      }
    }
  }

  private boolean isMissed(byte[] idKey) {
    return Remains.Gap.anyHolds(gaps, idKey)
        && !destination.has(idKey)
        && !lostIds.contains(FeatureRecord.idOf(idKey));
  }

  /** Every record of an extent with no dead bytes is current, so those go first. */
  private void searchExtents() {
    searchExtents(true);
    if (missing() > lostIds.size()) {
      searchExtents(false);
    }
  }

  private void searchExtents(boolean allLive) {
    for (Remains.Extent extent : remains.extents()) {
      if (extent.isAllLive() == allLive) {
        remains.forEachRecord(extent, address -> saveFound(address, allLive));
      }
    }
  }

  private void saveFound(long address, boolean current) {
    ByteBuffer bytes = recordOf(remains, old, null, address);
    FeatureRecord record = bytes == null ? null : new FeatureRecord(bytes, 0);
    if (record == null || !isMissed(record.idKey())) {
      return;
    }
    if (current) {
      destination.save(record);
    } else {
      destination.saveUnsure(record);
    }
  }
}
