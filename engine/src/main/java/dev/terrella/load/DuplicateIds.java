package dev.terrella.load;

import dev.terrella.FeatureId;
import dev.terrella.FeatureSource;
import dev.terrella.InvalidFeatureException;
import dev.terrella.layer.FeatureRecord;
import dev.terrella.storage.sort.ExternalSorter;
import dev.terrella.write.LayerEditor;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/** Finds, in bounded memory, the rows of a load whose ids an earlier row or the layer has. */
final class DuplicateIds implements AutoCloseable {
  private record Place(int row, int source, long position) {
    String describe(List<? extends FeatureSource> sources) {
      return sources.get(source).describe(position);
    }
  }

  private final ExternalSorter places;
  private final ByteBuffer value =
      ByteBuffer.allocate(2 * Integer.BYTES + Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);

  DuplicateIds(Path directory) {
    places = new ExternalSorter(directory, EntrySort.memoryBytes() / 3);
  }

  void add(byte[] idKey, int row, int source, long position) {
    places.add(idKey, value.clear().putInt(row).putInt(source).putLong(position).flip());
  }

  /** Reports each such row, and returns their numbers. */
  BitSet find(
      LayerEditor layer,
      List<? extends FeatureSource> sources,
      Consumer<InvalidFeatureException> report) {
    BitSet duplicates = new BitSet();
    byte[] key = {};
    Place first = null;
    for (ExternalSorter.Cursor sorted = places.sorted(); sorted.next(); ) {
      ByteBuffer in = sorted.value();
      Place place = new Place(in.getInt(), in.getInt(), in.getLong());
      byte[] before = key;
      key = sorted.keyBytes();
      if (!Arrays.equals(key, before)) {
        first = layer.contains(key) ? null : place;
      }
      if (!place.equals(first)) {
        duplicates.set(place.row());
        String other = first == null ? "in the layer" : "at " + first.describe(sources);
        report.accept(
            new InvalidFeatureException(
                place.describe(sources) + ": duplicate id " + quoted(key) + ", already " + other));
      }
    }
    return duplicates;
  }

  private static String quoted(byte[] idKey) {
    FeatureId id = FeatureRecord.idOf(idKey);
    return id.isInteger() ? id.toString() : "'" + id + "'";
  }

  @Override
  public void close() {
    places.close();
  }
}
