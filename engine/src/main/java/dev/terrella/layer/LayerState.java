package dev.terrella.layer;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.query.table.Hit;
import dev.terrella.rtree.Node;
import dev.terrella.rtree.RTree;
import dev.terrella.storage.Pinned;
import dev.terrella.storage.btree.BTree;
import dev.terrella.storage.property.Additions;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One layer at one pinned commit: all that a query reads. Thread-safe. Its methods throw what
 * storage throws, which a handle turns into a public exception.
 */
public final class LayerState implements AutoCloseable {
  private final Commit commit;
  private final Pinned pages;
  private final StoredLayer stored;
  private final Map<String, Additions> uncommitted;

  LayerState(Commit commit, StoredLayer stored) {
    this(commit, commit.pages(), stored, Map.of());
  }

  /**
   * Shows a layer as an open transaction has left it, and takes over the pages.
   *
   * @param commit the one that the transaction follows
   * @param uncommitted what the transaction adds to each hash index
   */
  public LayerState(
      Commit commit, Pinned pages, StoredLayer stored, Map<String, Additions> uncommitted) {
    this.commit = commit;
    this.pages = pages;
    this.stored = stored;
    this.uncommitted = uncommitted;
  }

  /** Returns the same layer, read through other pages that share this pin. */
  public LayerState through(Pinned others) {
    return new LayerState(commit, others, stored, uncommitted);
  }

  public Pinned pages() {
    return pages;
  }

  /** Returns what a property's hash index does not know yet, if anything. */
  public @Nullable Additions uncommitted(String property) {
    return uncommitted.get(property);
  }

  /** Returns a place for temporary files: beside the database, if that can be written. */
  public Path scratchFolder() {
    return commit.pages().scratchFolder();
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
    return index(stored.roots().ids());
  }

  public BTree index(long rootPage) {
    return new BTree(pages, rootPage);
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
    return (leaf.flags(slot) & Hit.INTEGER_ID) != 0
        ? FeatureId.of(leaf.id(slot))
        : record(leaf.record(slot)).id();
  }

  /** Releases the pin. May be called again. */
  @Override
  public void close() {
    pages.close();
  }
}
