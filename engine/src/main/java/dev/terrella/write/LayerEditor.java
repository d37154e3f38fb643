package dev.terrella.write;

import static dev.terrella.storage.btree.BTree.ABSENT;

import dev.terrella.Feature;
import dev.terrella.InvalidDataException;
import dev.terrella.InvalidFeatureException;
import dev.terrella.Packing;
import dev.terrella.codec.ByteSink;
import dev.terrella.codec.EncodedProperties;
import dev.terrella.codec.IdKeys;
import dev.terrella.codec.Schema;
import dev.terrella.codec.Values;
import dev.terrella.index.IndexChanges;
import dev.terrella.index.OrderedIndexes;
import dev.terrella.layer.EncodedFeature;
import dev.terrella.layer.FeatureRecord;
import dev.terrella.layer.StoredLayer;
import dev.terrella.query.table.EncodedShape;
import dev.terrella.rtree.Entry;
import dev.terrella.rtree.IntBox;
import dev.terrella.rtree.RTree;
import dev.terrella.rtree.TreeEditor;
import dev.terrella.rtree.TreeWalk;
import dev.terrella.storage.WriteTransaction;
import dev.terrella.storage.btree.BTree;
import dev.terrella.storage.btree.BTreeWriter;
import dev.terrella.storage.file.StorageException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** One layer within a change. Keeps its records, id indexes, tree and counts in step. */
public final class LayerEditor {
  private final WriteTransaction pages;
  private final StoredLayer base;
  private final BTreeWriter ids;
  private final BTreeWriter unplacedIds;
  private final SortedSet<String> indexed;
  private final OrderedIndexes ordered;
  private final IndexChanges indexChanges = new IndexChanges();
  private final ByteSink scratch = new ByteSink();
  private TreeEditor tree;
  private Schema schema;
  private Packing packing;
  private long features;
  private long unplaced;
  private long vertices;
  private long lastId;
  private boolean changed;

  /** The layer as it stands, if that has been asked for since it last changed. */
  private @Nullable StoredLayer current;

  LayerEditor(WriteTransaction pages, StoredLayer base) {
    this.pages = pages;
    this.base = base;
    ids = new BTreeWriter(pages, base.roots().ids());
    unplacedIds = new BTreeWriter(pages, base.roots().unplaced());
    tree = new TreeEditor(pages, base.roots().tree());
    indexed = new TreeSet<>(base.indexed());
    ordered = new OrderedIndexes(pages, base.roots().ordered());
    schema = base.schema().copy();
    packing = base.packing();
    features = base.counts().features();
    unplaced = base.counts().unplaced();
    vertices = base.counts().vertices();
    lastId = base.counts().lastId();
  }

  /** Returns the id that lies so far after another. */
  public static long idAfter(long id, long steps) {
    if (id > Long.MAX_VALUE - steps) {
      throw new InvalidFeatureException("the feature needs an id: no integer is left after " + id);
    }
    return id + steps;
  }

  public long lastId() {
    return lastId;
  }

  public long features() {
    return features;
  }

  public long featuresInTree() {
    return features - unplaced;
  }

  public Packing packing() {
    return packing;
  }

  public void setPacking(Packing packing) {
    this.packing = packing;
    touch();
  }

  /** Notes that a property has a hash index, or has none, and tells whether that is a change. */
  public boolean setIndexed(String property, boolean wanted) {
    boolean differs = wanted ? indexed.add(property) : indexed.remove(property);
    if (differs) {
      touch();
    }
    if (differs && wanted) {
      indexChanges.rebuild(List.of(property));
    }
    return differs;
  }

  /** Builds or drops a property's ordered index, and tells whether that is a change. */
  public boolean setOrdered(String property, boolean wanted, Path directory) {
    boolean differs =
        wanted
            ? ordered.create(property, new BTree(pages, ids.flush()), schema, directory)
            : ordered.drop(property);
    if (differs) {
      touch();
    }
    return differs;
  }

  /** Lists a property as one that has held a kind of value. */
  void declare(String property, int tag) {
    if (!schema.declare(property, tag)) {
      throw new InvalidDataException(
          "a layer lists at most 4,096 properties, with names of at most 256 characters");
    }
    if (tag >= Values.UUID) {
      pages.upgrade();
    }
    touch();
  }

  /** Starts to enter the records of a bulk write in the ordered indexes. */
  public OrderedIndexes.Batch orderedBatch(Path directory) {
    return ordered.batch(schema, directory);
  }

  IndexChanges indexChanges() {
    return indexChanges;
  }

  public void touch() {
    changed = true;
    current = null;
  }

  boolean isChanged() {
    return changed;
  }

  public boolean contains(byte[] idKey) {
    return ids.get(idKey) != ABSENT;
  }

  public @Nullable Feature get(byte[] idKey) {
    long address = ids.get(idKey);
    return address == ABSENT ? null : FeatureRecord.at(pages, address).feature(schema);
  }

  /** Returns a feature's record, valid until the next call, and learns its property names. */
  public ByteBuffer encode(byte[] idKey, EncodedFeature feature) {
    if (feature.properties().needsVersion2) {
      pages.upgrade();
    }
    FeatureRecord.write(scratch.clear(), feature, base.number(), idKey, schema);
    return scratch.view();
  }

  public void put(byte[] idKey, EncodedFeature feature) {
    ByteBuffer record = encode(idKey, feature);
    long address = pages.append(record);
    Entry entry = EncodedFeature.entryOf(feature.shape(), idKey, address);
    long old = ids.put(idKey, address);
    if (!indexed.isEmpty()) {
      FeatureRecord before = old == ABSENT ? null : FeatureRecord.at(pages, old);
      indexChanges.add(indexed, new FeatureRecord(record, 0), before, schema);
    }
    IntBox oldBox = old == ABSENT ? null : retire(idKey, old);
    ordered.add(record, address, schema);
    if (oldBox != null) {
      expectEntry(entry == null ? tree.delete(oldBox, old) : tree.replace(oldBox, old, entry), old);
    } else if (entry != null) {
      tree.insert(entry);
    }
    count(idKey, address, entry != null);
    addVertices(EncodedFeature.verticesOf(feature.shape()));
  }

  /** Gives a feature that is there other properties, and keeps its shape's bytes. */
  void setProperties(byte[] idKey, EncodedProperties properties) {
    FeatureRecord old = new FeatureRecord(pages.record(ids.get(idKey)), 0);
    put(idKey, new EncodedFeature(old.shape(), properties));
  }

  public boolean delete(byte[] idKey) {
    long address = ids.remove(idKey);
    if (address == ABSENT) {
      return false;
    }
    IntBox box = retire(idKey, address);
    if (box != null) {
      expectEntry(tree.delete(box, address), address);
    }
    return true;
  }

  /** Frees a record and takes it off the counts. Returns the box of the entry that it leaves. */
  private @Nullable IntBox retire(byte[] idKey, long address) {
    EncodedShape shape = FeatureRecord.at(pages, address).shape();
    IntBox box = EncodedFeature.boxOf(shape);
    ordered.remove(address, schema);
    pages.freeRecord(address);
    features--;
    addVertices(-EncodedFeature.verticesOf(shape));
    if (box == null) {
      unplacedIds.remove(idKey);
      unplaced--;
    }
    return box;
  }

  /** Enters a new id, whose record, vertices and entry a bulk write adds by itself. */
  public void register(byte[] idKey, long address, boolean inTree) {
    ids.put(idKey, address);
    indexChanges.rebuild(indexed);
    count(idKey, address, inTree);
  }

  private void count(byte[] idKey, long address, boolean inTree) {
    features++;
    if (!inTree) {
      unplacedIds.put(idKey, address);
      unplaced++;
    }
    if (IdKeys.isInteger(idKey)) {
      lastId = Math.max(lastId, IdKeys.integer(idKey));
    }
    touch();
  }

  public void addVertices(long more) {
    vertices += more;
    touch();
  }

  public TreeEditor tree() {
    return tree;
  }

  /** Frees the tree's pages, but not its records, and takes another in its place. */
  public void replaceTree(long rootPage) {
    TreeWalk.free(pages, tree.flush());
    tree = new TreeEditor(pages, rootPage);
    touch();
  }

  /**
   * Moves a record out of a sparse part of the file, unless it is dead or the way to it is damaged.
   */
  void moveIfLive(long address) {
    FeatureRecord record = FeatureRecord.at(pages, address);
    byte[] idKey = record.idKey();
    IntBox box;
    try {
      if (ids.get(idKey) != address) {
        return;
      }
      box = EncodedFeature.boxOf(record.shape());
      expectEntry(
          box == null ? unplacedIds.get(idKey) == address : tree.contains(box, address), address);
      ordered.expect(address, schema);
    } catch (StorageException e) {
      e.rethrowUnlessDamage();
      return;
    }
    long moved = pages.moveRecord(address);
    ids.put(idKey, moved);
    ordered.add(pages.record(moved), moved, schema);
    if (box == null) {
      unplacedIds.put(idKey, moved);
    } else {
      expectEntry(tree.relink(box, address, moved), address);
    }
    touch();
  }

  private void expectEntry(boolean found, long address) {
    if (!found) {
      throw pages.damaged("layer '" + base.name() + "' has no entry for the record at " + address);
    }
  }

  /** Removes every feature, and forgets their ids and property names. */
  void clear() {
    for (BTree.Cursor all = new BTree(pages, ids.flush()).cursor(); all.next(); ) {
      pages.freeRecord(all.value());
    }
    ids.clear();
    unplacedIds.clear();
    ordered.clear();
    indexChanges.rebuild(indexed);
    replaceTree(RTree.EMPTY);
    schema = new Schema();
    features = 0;
    unplaced = 0;
    vertices = 0;
    lastId = 0;
  }

  /** Writes the changed nodes, and returns the layer's new entry for the catalogue. */
  public StoredLayer finish() {
    return stored(schema);
  }

  /** Returns the layer as it stands, for a query. Later changes leave that as it is. */
  StoredLayer current() {
    if (current == null) {
      current = stored(schema.copy());
    }
    return current;
  }

  private StoredLayer stored(Schema names) {
    return new StoredLayer(
        base.name(),
        base.number(),
        ThreadLocalRandom.current().nextLong(),
        packing,
        new StoredLayer.Roots(tree.flush(), ids.flush(), unplacedIds.flush(), ordered.flush()),
        new StoredLayer.Counts(features, unplaced, vertices, lastId),
        List.copyOf(indexed),
        names,
        new AtomicReference<>());
  }
}
