package dev.terrella.index;

import dev.terrella.codec.Schema;
import dev.terrella.layer.FeatureRecord;
import dev.terrella.storage.WriteTransaction;
import dev.terrella.storage.btree.BTree;
import dev.terrella.storage.btree.BTreeWriter;
import dev.terrella.storage.sort.ExternalSorter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** Keeps one layer's ordered indexes in step with its records, within a change. */
public final class OrderedIndexes {
  private static final long SORT_BYTES = Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 8);

  private final WriteTransaction pages;
  private final Map<String, BTreeWriter> trees = new TreeMap<>();

  public OrderedIndexes(WriteTransaction pages, Map<String, Long> roots) {
    this.pages = pages;
    for (Map.Entry<String, Long> root : roots.entrySet()) {
      trees.put(root.getKey(), new BTreeWriter(pages, root.getValue()));
    }
  }

  /** Indexes the features of an index of ids by a property, unless they are. Tells if it did. */
  public boolean create(String property, BTree ids, Schema schema, Path directory) {
    if (trees.containsKey(property)) {
      return false;
    }
    trees.put(property, new BTreeWriter(pages, BTree.EMPTY));
    try (Batch batch = new Batch(Set.of(property), schema, directory)) {
      for (BTree.Cursor all = ids.cursor(); all.next(); ) {
        batch.add(pages.record(all.value()), all.value());
      }
      batch.finish();
    }
    return true;
  }

  /** Tells whether there was an index. */
  public boolean drop(String property) {
    BTreeWriter tree = trees.remove(property);
    if (tree != null) {
      tree.clear();
    }
    return tree != null;
  }

  /** Enters a little-endian record that starts its buffer, or notes where it has moved to. */
  public void add(ByteBuffer record, long address, Schema schema) {
    for (Map.Entry<String, BTreeWriter> tree : trees.entrySet()) {
      OrderedKeys.Item item =
          OrderedKeys.of(schema.column(tree.getKey()), new FeatureRecord(record, 0), address);
      tree.getValue().put(item.key, item.value);
    }
  }

  /** Takes out a record that is still readable. */
  public void remove(long address, Schema schema) {
    find(address, schema, true);
  }

  /** Throws unless a record is in every index. It reads the pages that a move of it would. */
  public void expect(long address, Schema schema) {
    find(address, schema, false);
  }

  private void find(long address, Schema schema, boolean removing) {
    for (Map.Entry<String, BTreeWriter> tree : trees.entrySet()) {
      FeatureRecord record = FeatureRecord.at(pages, address);
      OrderedKeys.Item item = OrderedKeys.of(schema.column(tree.getKey()), record, address);
      BTreeWriter index = tree.getValue();
      if ((removing ? index.remove(item.key) : index.get(item.key)) != item.value) {
        throw pages.damaged(
            "the ordered index on '" + tree.getKey() + "' lacks the record at " + address);
      }
    }
  }

  /** Empties every index, and keeps it. */
  public void clear() {
    trees.values().forEach(BTreeWriter::clear);
  }

  /** Writes the changed nodes, and returns each index's root. */
  public Map<String, Long> flush() {
    if (trees.isEmpty()) {
      return Map.of();
    }
    pages.upgrade();
    Map<String, Long> roots = new TreeMap<>();
    trees.forEach((property, tree) -> roots.put(property, tree.flush()));
    return Collections.unmodifiableMap(roots);
  }

  /** Starts to take many records. */
  public Batch batch(Schema schema, Path directory) {
    return new Batch(trees.keySet(), schema, directory);
  }

  /** Records that are entered in the order of their keys, which fills pages. */
  public final class Batch implements AutoCloseable {
    private final List<String> properties;
    private final List<ExternalSorter> sorters = new ArrayList<>();
    private final Schema schema;
    private final ByteBuffer value = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);

    private Batch(Set<String> properties, Schema schema, Path directory) {
      this.properties = List.copyOf(properties);
      this.schema = schema;
      for (int i = 0; i < properties.size(); i++) {
        sorters.add(new ExternalSorter(directory, SORT_BYTES / properties.size()));
      }
    }

    public void add(ByteBuffer record, long address) {
      for (int i = 0; i < properties.size(); i++) {
        OrderedKeys.Item item =
            OrderedKeys.of(schema.column(properties.get(i)), new FeatureRecord(record, 0), address);
        sorters.get(i).add(item.key, value.putLong(0, item.value));
      }
    }

    public void finish() {
      for (int i = 0; i < properties.size(); i++) {
        BTreeWriter tree = Objects.requireNonNull(trees.get(properties.get(i)));
        for (ExternalSorter.Cursor sorted = sorters.get(i).sorted(); sorted.next(); ) {
          tree.put(sorted.keyBytes(), sorted.value().getLong(0));
        }
      }
    }

    @Override
    public void close() {
      sorters.forEach(ExternalSorter::close);
    }
  }
}
