package dev.terrella.layer;

import dev.terrella.Packing;
import dev.terrella.codec.ByteSink;
import dev.terrella.codec.ByteSource;
import dev.terrella.codec.Schema;
import dev.terrella.rtree.RTree;
import dev.terrella.storage.btree.BTree;
import dev.terrella.storage.page.FormatVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A layer's entry in the catalogue. Commits that leave the layer alone share one instance.
 *
 * @param number tells the layer's records from those of other layers
 * @param stamp a random number, drawn again whenever the layer changes or its records move
 * @param indexed the properties that have a hash index
 * @param cache free for queries to use; never stored
 */
public record StoredLayer(
    String name,
    int number,
    long stamp,
    Packing packing,
    Roots roots,
    Counts counts,
    List<String> indexed,
    Schema schema,
    AtomicReference<@Nullable Object> cache) {

  /**
   * Root pages.
   *
   * @param ids of the index from every id to its record
   * @param unplaced of a like index for the features that are not in the tree
   * @param ordered of the ordered indexes, by their properties in order
   */
  public record Roots(long tree, long ids, long unplaced, Map<String, Long> ordered) {
    static final Roots EMPTY = new Roots(RTree.EMPTY, BTree.EMPTY, BTree.EMPTY, Map.of());

    /** Returns the roots of the same trees, with nothing in them. */
    Roots emptied() {
      Map<String, Long> none = new TreeMap<>(ordered);
      none.replaceAll((property, root) -> BTree.EMPTY);
      return new Roots(RTree.EMPTY, BTree.EMPTY, BTree.EMPTY, none);
    }
  }

  /**
   * Totals.
   *
   * @param unplaced the features with a null or an empty geometry
   * @param lastId the greatest integer id that the layer has had, and at least 0
   */
  public record Counts(long features, long unplaced, long vertices, long lastId) {
    static final Counts ZERO = new Counts(0, 0, 0, 0);
  }

  public static StoredLayer empty(String name, int number) {
    return new StoredLayer(
        name,
        number,
        0,
        Packing.HILBERT,
        Roots.EMPTY,
        Counts.ZERO,
        List.of(),
        new Schema(),
        new AtomicReference<>());
  }

  /** Returns this layer with no pages, but with its names, settings and last id. */
  public StoredLayer withoutFeatures() {
    Counts none = new Counts(0, 0, 0, counts.lastId);
    return new StoredLayer(
        name, number, 0, packing, roots.emptied(), none, indexed, schema, new AtomicReference<>());
  }

  /** Writes the entry. What only version 2 has goes last. */
  void encode(ByteSink out, FormatVersion format) {
    out.putText(name).putUnsigned(number).putLong(stamp).putByte(packing == Packing.STR ? 1 : 0);
    out.putUnsigned(roots.tree).putUnsigned(roots.ids).putUnsigned(roots.unplaced);
    out.putUnsigned(counts.features).putUnsigned(counts.unplaced);
    out.putUnsigned(counts.vertices).putUnsigned(counts.lastId);
    out.putUnsigned(indexed.size());
    for (String property : indexed) {
      out.putText(property);
    }
    schema.encode(out);
    if (format != FormatVersion.ONE) {
      out.putUnsigned(roots.ordered.size());
      for (Map.Entry<String, Long> index : roots.ordered.entrySet()) {
        out.putText(index.getKey()).putUnsigned(index.getValue());
      }
    }
  }

  static StoredLayer decode(ByteSource in, FormatVersion format) {
    String name = in.getText();
    int number = in.getCount();
    long stamp = in.getLong();
    Packing packing = in.getByte() == 1 ? Packing.STR : Packing.HILBERT;
    Map<String, Long> ordered = new TreeMap<>();
    Roots roots = new Roots(in.getUnsigned(), in.getUnsigned(), in.getUnsigned(), ordered);
    Counts counts =
        new Counts(in.getUnsigned(), in.getUnsigned(), in.getUnsigned(), in.getUnsigned());
    List<String> indexed = decodeNames(in);
    Schema schema = Schema.decode(in);
    for (int left = format == FormatVersion.ONE ? 0 : in.getCount(); left > 0; left--) {
      ordered.put(in.getText(), in.getUnsigned());
    }
    return new StoredLayer(
        name, number, stamp, packing, roots, counts, indexed, schema, new AtomicReference<>());
  }

  private static List<String> decodeNames(ByteSource in) {
    List<String> names = new ArrayList<>();
    for (int left = in.getCount(); left > 0; left--) {
      names.add(in.getText());
    }
    return List.copyOf(names);
  }
}
