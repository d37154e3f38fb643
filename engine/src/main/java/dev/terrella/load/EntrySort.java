package dev.terrella.load;

import dev.terrella.Packing;
import dev.terrella.codec.ByteSink;
import dev.terrella.rtree.Entry;
import dev.terrella.rtree.IntBox;
import dev.terrella.rtree.PackPlan;
import dev.terrella.rtree.Packer;
import dev.terrella.storage.page.PageWriter;
import dev.terrella.storage.sort.ExternalSorter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.function.Consumer;

/** R-tree entries, each with some bytes of the caller's, sorted for packing in bounded memory. */
public final class EntrySort implements AutoCloseable {
  private static final ByteBuffer NO_BYTES = ByteBuffer.allocate(0);
  private static final int ENTRY_BYTES = 6 * Integer.BYTES + 4 * Long.BYTES + Character.BYTES;

  /** Turns a sorted entry into the one for the tree. */
  public interface Placement {
    /** Tells whether the entry belongs in the tree at all. */
    default boolean keeps(Entry entry, ByteBuffer bytes) {
      return true;
    }

    /** Stores the entry's record. Called in the order of the tree's leaves. */
    Entry place(Entry entry, ByteBuffer bytes);
  }

  private record Item(Entry entry, ByteBuffer bytes, Placement placement) implements Packer.Item {
    @Override
    public IntBox box() {
      return entry.box();
    }

    @Override
    public int heldBytes() {
      return bytes.limit();
    }

    @Override
    public Entry place() {
      return placement.place(entry, bytes);
    }
  }

  private final PackPlan plan;
  private final ExternalSorter sorter;
  private final ByteBuffer head = ByteBuffer.allocate(ENTRY_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private final ByteSink value = new ByteSink();

  public EntrySort(Packing packing, Path directory) {
    plan = packing == Packing.STR ? PackPlan.sortTileRecursive() : PackPlan.hilbert();
    sorter = new ExternalSorter(directory, memoryBytes());
  }

  /** Returns the share of the heap that the largest sort of a bulk write may hold. */
  static long memoryBytes() {
    return Math.min(256 << 20, Runtime.getRuntime().maxMemory() / 5);
  }

  public void add(Entry entry) {
    add(entry, NO_BYTES);
  }

  public void add(Entry entry, ByteBuffer bytes) {
    IntBox box = entry.box();
    head.clear().putInt(box.minX()).putInt(box.minY()).putInt(box.minZ());
    head.putInt(box.maxX()).putInt(box.maxY()).putInt(box.maxZ());
    head.putLong(entry.id()).putLong(entry.record()).putDouble(entry.lon()).putDouble(entry.lat());
    head.putChar((char) entry.flags());
    value.clear().put(head, 0, ENTRY_BYTES).put(bytes, 0, bytes.limit());
    long key = plan.key(box);
    plan.count(key);
    sorter.add(key, value.view());
  }

  public long size() {
    return sorter.size();
  }

  /** Builds a tree, and returns its root page. */
  public long pack(PageWriter pages, Placement placement) {
    Packer packer = new Packer(pages, plan);
    forEach(placement, packer::add);
    return packer.finish();
  }

  /** Gives the entries in order, not yet placed. */
  public void forEach(Placement placement, Consumer<Packer.Item> action) {
    for (ExternalSorter.Cursor sorted = sorter.sorted(); sorted.next(); ) {
      ByteBuffer in = sorted.value();
      IntBox box =
          new IntBox(in.getInt(), in.getInt(), in.getInt(), in.getInt(), in.getInt(), in.getInt());
      Entry entry =
          new Entry(box, in.getLong(), in.getLong(), in.getDouble(), in.getDouble(), in.getChar());
      byte[] copy = new byte[in.remaining()];
      in.get(copy);
      ByteBuffer bytes = ByteBuffer.wrap(copy).order(ByteOrder.LITTLE_ENDIAN);
      if (placement.keeps(entry, bytes)) {
        action.accept(new Item(entry, bytes, placement));
      }
    }
  }

  @Override
  public void close() {
    sorter.close();
  }
}
