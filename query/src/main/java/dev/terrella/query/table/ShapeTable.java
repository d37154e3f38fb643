package dev.terrella.query.table;

import dev.terrella.rtree.HeapTree;
import dev.terrella.rtree.Node;
import dev.terrella.rtree.RTree;
import dev.terrella.sphere.codec.InteriorCells;
import dev.terrella.sphere.codec.StoredShape;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.sphere.locate.Shape;
import org.jspecify.annotations.Nullable;

/** The shapes of one version of a layer, and the tree over them. Thread-safe. */
public final class ShapeTable {
  /** Finds a shape's bytes by the address of its record. */
  public interface Records {
    StoredShape shape(long record);
  }

  /** Returns a table with no shape, for testing shapes that are stored nowhere. */
  public static ShapeTable empty() {
    return NoRecords.TABLE;
  }

  private static final class NoRecords implements Records {
    static final ShapeTable TABLE =
        new ShapeTable(new HeapTree().finish(), new NoRecords(), new ShapeCache());

    @Override
    public StoredShape shape(long record) {
      throw new IllegalArgumentException("there is no record at " + record);
    }
  }

  public final RTree tree;
  private final Records records;
  private final ShapeCache cache;

  public ShapeTable(RTree tree, Records records, ShapeCache cache) {
    this.tree = tree;
    this.records = records;
    this.cache = cache;
  }

  public static boolean has(Node leaf, int slot, int flag) {
    return (leaf.flags(slot) & flag) != 0;
  }

  /** Returns the point that a leaf's slot holds: one of the shape's own. */
  public static Vertex anchor(Node leaf, int slot) {
    return new Vertex(leaf.lon(slot), leaf.lat(slot));
  }

  public StoredShape stored(long record) {
    return records.shape(record);
  }

  public Shape shape(Node leaf, int slot) {
    if (has(leaf, slot, EncodedShape.POINT)) {
      return Shape.of(anchor(leaf, slot));
    }
    long record = leaf.record(slot);
    return has(leaf, slot, EncodedShape.LARGE)
        ? cache.get(record, records).shape()
        : stored(record).shape();
  }

  /** Returns the shape of a record that has a geometry, and was found without the tree. */
  public Shape shape(long record) {
    StoredShape stored = stored(record);
    return stored.isLarge() ? cache.get(record, records).shape() : stored.shape();
  }

  /** Returns the number of entries in the tree. */
  public long size() {
    if (tree.isEmpty()) {
      return 0;
    }
    Node root = tree.root();
    long count = root.level() == 0 ? root.size() : 0;
    for (int slot = 0; root.level() > 0 && slot < root.size(); slot++) {
      count += root.total(slot);
    }
    return count;
  }

  public @Nullable InteriorCells cells(Node leaf, int slot) {
    return has(leaf, slot, EncodedShape.LARGE) ? cache.get(leaf.record(slot), records).cells : null;
  }

  /** Returns all that may meet a vertex's coordinates, or null if the tree must be searched. */
  public @Nullable Shortlist shortlist(double lon, double lat) {
    return cache.cells.at(lon, lat, this);
  }
}
