package dev.terrella.layer;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.rtree.Node;
import dev.terrella.rtree.RTree;
import dev.terrella.storage.btree.BTree;
import dev.terrella.storage.record.StoreReader;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One layer at one pinned commit: all that a query reads. Thread-safe. Its methods throw what
 * storage throws, which a handle turns into a public exception.
 */
public final class LayerState implements AutoCloseable {
  private final Commit commit;
  private final StoreReader pages;
  private final StoredLayer stored;

  LayerState(Commit commit, StoredLayer stored) {
    this.commit = commit;
    this.stored = stored;
    pages = commit.pages();
  }

  /** Returns the commit, whose other layers share this pin. */
  public Commit commit() {
    return commit;
  }

  /** Returns the layer's name, counts, schema and indexed properties. */
  public StoredLayer stored() {
    return stored;
  }

  /**
   * Returns a place for what queries work out about the layer. It lasts while the layer is
   * unchanged, and so do the buffers of its records; but it must not hold a state or its tree.
   */
  public AtomicReference<@Nullable Object> cache() {
    return stored.cache();
  }

  public RTree tree() {
    return new RTree(pages, stored.roots().tree());
  }

  /** Returns the index from the key of every id to its record's address. */
  public BTree ids() {
    return new BTree(pages, stored.roots().ids());
  }

  /** Returns the address of a feature's record, or {@link BTree#ABSENT}. */
  public long find(FeatureId id) {
    return ids().get(FeatureRecord.keyOf(id));
  }

  /** Returns a view of a record, which gives the id, and the shape's bytes in place. */
  public FeatureRecord record(long address) {
    return FeatureRecord.at(pages, address);
  }

  public Feature feature(long address) {
    return record(address).feature(stored.schema());
  }

  /** Returns the id in a leaf's slot, and reads the record only if it is a string. */
  public FeatureId id(Node leaf, int slot) {
    return (leaf.flags(slot) & EncodedFeature.INTEGER_ID) != 0
        ? FeatureId.of(leaf.id(slot))
        : record(leaf.record(slot)).id();
  }

  /** Tells whether a record's property has one of the keys, which come from {@code ValueKeys}. */
  public boolean matches(long address, String property, List<byte[]> keys) {
    return stored.schema().matches(record(address).properties(), property, keys);
  }

  /** Returns the key of a record's value for a property, or null if it has no such property. */
  public byte @Nullable [] valueKey(long address, String property) {
    return stored.schema().key(record(address).properties(), property);
  }

  /** Releases the pin. May be called again. */
  @Override
  public void close() {
    commit.close();
  }
}
