package dev.terrella.query.table;

import dev.terrella.sphere.codec.InteriorCells;
import dev.terrella.sphere.codec.StoredShape;
import dev.terrella.sphere.locate.Shape;
import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what queries have unpacked of large shapes, for as long as memory allows. It serves one
 * version of a layer, in any snapshot. Thread-safe: a race only unpacks a shape twice.
 */
public final class ShapeCache {
  private static final int SLOT_BITS = 12;

  /** A record may be in this many slots, which follow one another. */
  private static final int WAYS = 4;

  private static final long GOLDEN_RATIO = 0x9E37_79B9_7F4A_7C15L;

  /** One large shape. */
  static final class Entry {
    final @Nullable InteriorCells cells;
    private final long record;
    private final StoredShape stored;
    private volatile @Nullable SoftReference<Shape> unpacked;

    private Entry(long record, StoredShape stored) {
      this.record = record;
      this.stored = stored;
      cells = stored.cells();
    }

    Shape shape() {
      SoftReference<Shape> kept = unpacked;
      Shape shape = kept == null ? null : kept.get();
      if (shape == null) {
        shape = stored.shape();
        unpacked = new SoftReference<>(shape);
      }
      return shape;
    }
  }

  final MapCells cells = new MapCells();

  private @Nullable Entry @Nullable [] slots;

  Entry get(long record, ShapeTable.Records records) {
    @Nullable Entry[] known = slots;
    if (known == null) {
      known = new @Nullable Entry[(1 << SLOT_BITS) + WAYS];
      slots = known;
    }
    int first = (int) ((record * GOLDEN_RATIO) >>> (Long.SIZE - SLOT_BITS));
    int victim = first + ((int) ((record * GOLDEN_RATIO) >>> Integer.SIZE) & (WAYS - 1));
    for (int slot = first; slot < first + WAYS; slot++) {
      Entry entry = known[slot];
      if (entry == null) {
        victim = slot;
        break;
      }
      if (entry.record == record) {
        return entry;
      }
    }
    Entry entry = new Entry(record, records.shape(record));
    known[victim] = entry;
    return entry;
  }
}
