package dev.terrella.index;

import dev.terrella.codec.Column;
import dev.terrella.layer.Commit;
import dev.terrella.layer.LayerState;
import dev.terrella.layer.StoredLayer;
import dev.terrella.query.access.HashLookup;
import dev.terrella.storage.Store;
import dev.terrella.storage.btree.BTree;
import dev.terrella.storage.file.StorageException;
import dev.terrella.storage.property.Additions;
import dev.terrella.storage.property.Chronicle;
import dev.terrella.storage.property.Lookup;
import dev.terrella.storage.property.PropertyIndex;
import dev.terrella.storage.property.PropertyIndexSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The property indexes of an open database. The catalogue says which there are; their files are
 * derived, and every hit is checked against the layer. Thread-safe.
 */
public final class PropertyIndexes {
  /** Between the layer and the property in an index's name. No layer's name has it. */
  private static final char SEPARATOR = '\n';

  /**
   * Small queries do not wait for Chronicle Map to start, until their candidates add up to this.
   */
  private static final long CANDIDATES_PER_START = 1000;

  private final AtomicLong scannedBeforeStart = new AtomicLong();
  private final Store store;
  private final long openedCommit;
  private final long openedStamp;

  /** Made on first use, so that a small query loads none of its classes. */
  private volatile @Nullable PropertyIndexSet files;

  private boolean closed;

  public PropertyIndexes(Store store) {
    this.store = store;
    try (var opened = store.snapshot()) {
      openedCommit = opened.commitNumber();
      openedStamp = opened.stamp();
    }
  }

  /** Returns why a property has no usable index, if that is known without opening one. */
  private static Optional<String> obstacle(LayerState layer, String property) {
    if (!layer.stored().indexed().contains(property)) {
      return Optional.of("'" + property + "' has no index");
    }
    return Chronicle.obstacle().map(reason -> unusable(property, reason));
  }

  private static String unusable(String property, String reason) {
    return "the index of '" + property + "' is not used: " + reason;
  }

  /**
   * Looks up the features whose property has one of the keys, in place of a scan of some
   * candidates. Chronicle Map is not started for the first few small scans. Any call may rebuild
   * the index.
   */
  public HashLookup lookup(LayerState layer, String property, List<byte[]> keys, long candidates) {
    Optional<String> obstacle = obstacle(layer, property);
    if (obstacle.isPresent()) {
      return new HashLookup.Unavailable(obstacle.get());
    }
    if (!Chronicle.hasStarted()
        && scannedBeforeStart.addAndGet(candidates) < CANDIDATES_PER_START) {
      return new HashLookup.Unavailable(
          "its index takes a second or two to start, and waits for "
              + CANDIDATES_PER_START
              + " candidates");
    }
    Additions uncommitted = layer.uncommitted(property);
    PropertyIndex index = index(layer.stored().name(), property);
    List<Lookup.Hits> found = new ArrayList<>();
    long estimate = 0;
    for (byte[] key : keys) {
      Lookup lookup = index.lookup(layer.commit().pages(), key);
      if (lookup instanceof Lookup.Declined declined) {
        return new HashLookup.Unavailable(unusable(property, declined.reason()));
      }
      Lookup.Hits hits = (Lookup.Hits) lookup;
      found.add(hits);
      estimate += hits.estimate();
      if (uncommitted != null) {
        List<byte[]> added = uncommitted.ids(key);
        if (added == null) {
          return new HashLookup.Unavailable(unusable(property, "this transaction has outgrown it"));
        }
        found.add(new Lookup.Hits(added.size(), () -> Optional.of(added)));
        estimate += added.size();
      }
    }
    Column column = layer.stored().schema().column(property);
    return new HashLookup.Found(
        Math.min(estimate, layer.stored().counts().features()),
        () ->
            candidates(layer, found)
                .filter(at -> column.matches(layer.record(at).properties(), keys))
                .toArray());
  }

  /** Returns the records that the hits name, or all if the index was closed in the meantime. */
  private static LongStream candidates(LayerState layer, List<Lookup.Hits> found) {
    BTree all = layer.ids();
    LongStream.Builder records = LongStream.builder();
    List<byte[]> ids = new ArrayList<>();
    for (Lookup.Hits hits : found) {
      Optional<List<byte[]>> some = hits.ids().get();
      if (some.isEmpty()) {
        for (BTree.Cursor cursor = all.cursor(); cursor.next(); ) {
          records.add(cursor.value());
        }
        return records.build();
      }
      ids.addAll(some.get());
    }
    ids.sort(Arrays::compareUnsigned);
    for (int i = 0; i < ids.size(); i++) {
      if (i == 0 || !Arrays.equals(ids.get(i - 1), ids.get(i))) {
        records.add(all.get(ids.get(i)));
      }
    }
    return records.build().filter(address -> address != BTree.ABSENT);
  }

  /** Builds an index now, so that no query has to, and returns what prevented that. */
  public Optional<String> prepare(String layer, String property) {
    return index(layer, property).prepare();
  }

  /** Shows a layer's indexes what the commit with this number is about to add. */
  public void beforeCommit(long commit, String layer, IndexChanges changes) {
    for (var change : changes.byProperty().entrySet()) {
      index(layer, change.getKey()).beforeCommit(commit, change.getValue());
    }
  }

  private PropertyIndex index(String layer, String property) {
    PropertyIndexSet set = files;
    return (set == null ? files() : set).get(layer + SEPARATOR + property);
  }

  private synchronized PropertyIndexSet files() {
    PropertyIndexSet set = files;
    if (set == null) {
      set = new PropertyIndexSet(store, openedCommit, openedStamp, PropertyIndexes::source);
      files = set;
    }
    return set;
  }

  private static PropertyIndex.Source source(String name) {
    String layerName = name.substring(0, name.indexOf(SEPARATOR));
    String property = name.substring(layerName.length() + 1);
    return (pages, sink) -> {
      LayerState layer = new Commit(pages).layer(layerName);
      Column column = layer.stored().schema().column(property);
      for (BTree.Cursor cursor = layer.ids().cursor(); cursor.next(); ) {
        byte[] value = column.key(layer.record(cursor.value()).properties());
        if (value != null) {
          sink.accept(value, cursor.key());
        }
      }
    };
  }

  /** Seals the index files at the latest commit. Call it before the store is closed. */
  public synchronized void close() {
    if (closed || (files == null && !(store.isWritable() && PropertyIndexSet.hasFiles(store)))) {
      return;
    }
    closed = true;
    try (var last = store.snapshot()) {
      Set<String> names = new HashSet<>();
      for (StoredLayer layer : new Commit(last).catalogue().layers()) {
        for (String property : layer.indexed()) {
          names.add(layer.name() + SEPARATOR + property);
        }
      }
      files().close(last, names);
    } catch (StorageException unreadable) {
      // Nothing is sealed, and so the indexes will be rebuilt.
      files().abandon();
    }
  }
}
