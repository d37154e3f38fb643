package dev.terrella.load;

import dev.terrella.FeatureSource;
import dev.terrella.InvalidDataException;
import dev.terrella.InvalidFeatureException;
import dev.terrella.LoadOptions;
import dev.terrella.codec.ByteSink;
import dev.terrella.codec.IdKeys;
import dev.terrella.layer.EncodedFeature;
import dev.terrella.layer.FeatureRecord;
import dev.terrella.rtree.Entry;
import dev.terrella.rtree.TreeWalk;
import dev.terrella.storage.sort.ExternalSorter;
import dev.terrella.write.Change;
import dev.terrella.write.LayerEditor;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;

/**
 * One load. It reads and encodes all rows into a sort, finds the duplicate ids, and then writes the
 * records in the order of the tree's leaves. Beyond its sorts, it holds two bits for each row.
 *
 * <p>Until its record is stored, a new entry has the complement of its row's number for an address.
 */
public final class BulkLoad implements EntrySort.Placement, AutoCloseable {
  /** What a load did. */
  public record Totals(
      long loaded, long skipped, long withoutGeometry, long layerSize, Duration elapsed) {}

  /** An insertion costs about as much as packing this many entries again. */
  private static final int INSERTION_COST = 4;

  private static final int PROGRESS_ROWS = 4096;

  private final Change change;
  private final LayerEditor layer;
  private final List<? extends FeatureSource> sources;
  private final LoadSpec options;
  private final EntrySort entries;
  private final ExternalSorter unplaced;
  private final DuplicateIds ids;
  private final BulkRecords records;

  /**
   * The rows without an id. They are numbered on from the layer's last id as they come, and moved
   * past the greatest id of the input once that is known.
   */
  private final BitSet numbered = new BitSet();

  private final long lastIdBefore;
  private long numberedCount;
  private long greatestId;

  private BitSet duplicates = new BitSet();
  private int rows;
  private long skipped;
  private long withoutGeometry;

  private BulkLoad(
      Change change, LayerEditor layer, List<? extends FeatureSource> sources, LoadSpec options) {
    this.change = change;
    this.layer = layer;
    this.sources = sources;
    this.options = options;
    entries = new EntrySort(layer.packing(), change.directory());
    unplaced = new ExternalSorter(change.directory(), EntrySort.memoryBytes() / 8);
    ids = new DuplicateIds(change.directory());
    records = new BulkRecords(change, layer);
    lastIdBefore = layer.lastId();
    greatestId = lastIdBefore;
  }

  /** Loads and commits. */
  public static Totals run(
      Change change, String name, List<? extends FeatureSource> sources, LoadSpec options) {
    long start = System.nanoTime();
    boolean existing = options.mode() != LoadOptions.Mode.CREATE && change.hasLayer(name);
    LayerEditor layer = existing ? change.layer(name) : change.create(name);
    if (options.mode() == LoadOptions.Mode.REPLACE) {
      layer = change.clear(name);
    }
    if (options.packing() != null) {
      layer.setPacking(options.packing());
    }
    BulkLoad load = new BulkLoad(change, layer, sources, options);
    try (load) {
      load.read();
      load.write();
    }
    change.commit();
    return new Totals(
        load.rows - load.skipped,
        load.skipped,
        load.withoutGeometry,
        layer.features(),
        Duration.ofNanos(System.nanoTime() - start));
  }

  private void read() {
    new RowBatches(sources, options).forEach(this::take);
    try (ids) {
      duplicates = ids.find(layer, sources, this::rejectDuplicate);
    }
  }

  private void take(Row row) {
    if (rows == Integer.MAX_VALUE) {
      throw new InvalidDataException("one load takes at most " + rows + " rows; append the rest");
    }
    int number = rows++;
    InvalidFeatureException failure = row.failure(sources.get(row.source));
    if (failure == null) {
      sort(row, number);
    } else {
      reject(failure);
    }
    if (rows % PROGRESS_ROWS == 0) {
      report(0);
    }
  }

  private void sort(Row row, int number) {
    byte[] idKey = row.idKey();
    if (idKey == null) {
      numbered.set(number);
      idKey = IdKeys.of(LayerEditor.idAfter(lastIdBefore, ++numberedCount));
    } else {
      ids.add(idKey, number, row.source, row.position);
      greatestId = Math.max(greatestId, IdKeys.isInteger(idKey) ? IdKeys.integer(idKey) : 0);
    }
    EncodedFeature feature = row.feature();
    Entry entry = EncodedFeature.entryOf(feature.shape(), idKey, ~number);
    if (entry == null) {
      unplaced.add(number, layer.encode(idKey, feature));
    } else {
      entries.add(entry, layer.encode(idKey, feature));
    }
    layer.addVertices(EncodedFeature.verticesOf(feature.shape()));
  }

  private void rejectDuplicate(InvalidFeatureException failure) {
    if (options.skipped() == null) {
      throw new InvalidFeatureException(
          failure.getMessage()
              + "; to number a file's rows, give --no-ids (ReadOptions.withoutIds)");
    }
    reject(failure);
  }

  private void reject(InvalidFeatureException failure) {
    if (options.skipped() == null) {
      throw failure;
    }
    skipped++;
    options.skipped().accept(failure);
  }

  private void write() {
    report(rows - skipped);
    if (entries.size() * INSERTION_COST >= layer.featuresInTree()) {
      TreeWalk.forEach(change.pages(), layer.tree().flush(), entries::add);
      layer.replaceTree(entries.pack(change.pages(), this));
    } else {
      entries.forEach(this, item -> layer.tree().insert(item.place()));
    }
    for (ExternalSorter.Cursor rest = unplaced.sorted(); rest.next(); ) {
      int row = (int) rest.key();
      if (!duplicates.get(row)) {
        records.storeUnplaced(withFinalId(row, rest.value()));
        withoutGeometry++;
        wrote();
      }
    }
    records.finish();
    report(rows - skipped);
  }

  @Override
  public boolean keeps(Entry entry, ByteBuffer record) {
    if (entry.record() >= 0 || !duplicates.get((int) ~entry.record())) {
      return true;
    }
    layer.addVertices(-EncodedFeature.verticesOf(new FeatureRecord(record, 0).shape()));
    return false;
  }

  @Override
  public Entry place(Entry entry, ByteBuffer record) {
    if (entry.record() >= 0) {
      return entry;
    }
    Entry placed = records.store(entry, withFinalId((int) ~entry.record(), record));
    wrote();
    return placed;
  }

  private ByteBuffer withFinalId(int row, ByteBuffer record) {
    if (greatestId == lastIdBefore || !numbered.get(row)) {
      return record;
    }
    FeatureRecord view = new FeatureRecord(record, 0);
    long id = LayerEditor.idAfter(greatestId, view.id().asLong() - lastIdBefore);
    ByteSink renumbered = new ByteSink();
    view.copyWithId(renumbered, IdKeys.of(id));
    return renumbered.view();
  }

  private void wrote() {
    if (records.stored() % PROGRESS_ROWS == 0) {
      report(rows - skipped);
    }
  }

  private void report(long toWrite) {
    if (options.progress() != null) {
      options.progress().report(rows, records.stored(), toWrite);
    }
  }

  @Override
  public void close() {
    try (entries;
        unplaced;
        ids) {
      records.close();
    }
  }
}
