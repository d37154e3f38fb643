package dev.terrella.load;

import dev.terrella.codec.IdKeys;
import dev.terrella.index.OrderedIndexes;
import dev.terrella.layer.FeatureRecord;
import dev.terrella.rtree.Entry;
import dev.terrella.storage.WriteTransaction;
import dev.terrella.storage.sort.ExternalSorter;
import dev.terrella.write.Change;
import dev.terrella.write.LayerEditor;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Stores many new records in any order, and then enters their ids in order, which fills pages. */
public final class BulkRecords implements AutoCloseable {
  private final WriteTransaction pages;
  private final LayerEditor layer;
  private final ExternalSorter addresses;
  private final OrderedIndexes.Batch ordered;
  private final ByteBuffer value =
      ByteBuffer.allocate(Long.BYTES + 1).order(ByteOrder.LITTLE_ENDIAN);

  public BulkRecords(Change change, LayerEditor layer) {
    this.layer = layer;
    pages = change.pages();
    addresses = new ExternalSorter(change.directory(), EntrySort.memoryBytes() / 3);
    ordered = layer.orderedBatch(change.directory());
  }

  /** Stores a little-endian record, and returns its entry with its id and new address. */
  public Entry store(Entry entry, ByteBuffer record) {
    byte[] idKey = new FeatureRecord(record, 0).idKey();
    long id = IdKeys.isInteger(idKey) ? IdKeys.integer(idKey) : 0;
    long address = store(idKey, record, true);
    return new Entry(entry.box(), id, address, entry.lon(), entry.lat(), entry.flags());
  }

  /** Stores a little-endian record that has no place in the tree. */
  public void storeUnplaced(ByteBuffer record) {
    store(new FeatureRecord(record, 0).idKey(), record, false);
  }

  private long store(byte[] idKey, ByteBuffer record, boolean inTree) {
    long address = pages.append(record);
    value.clear().putLong(address).put((byte) (inTree ? 1 : 0)).flip();
    addresses.add(idKey, value);
    ordered.add(record, address);
    return address;
  }

  public long stored() {
    return addresses.size();
  }

  public void finish() {
    for (ExternalSorter.Cursor sorted = addresses.sorted(); sorted.next(); ) {
      ByteBuffer in = sorted.value();
      layer.register(sorted.keyBytes(), in.getLong(), in.get() != 0);
    }
    ordered.finish();
  }

  @Override
  public void close() {
    try (ordered) {
      addresses.close();
    }
  }
}
