package dev.terrella.storage.property;

import dev.terrella.storage.Snapshot;
import dev.terrella.storage.Store;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * The property indexes of one open store, by name. Every commit that changes what an index should
 * hold must first be shown to {@link PropertyIndex#beforeCommit}. Thread-safe.
 */
public final class PropertyIndexSet {
  private final Store store;
  private final Function<String, PropertyIndex.Source> sources;
  private final IndexFolder folder;
  private final long openedCommit;
  private final long openedStamp;
  private final Map<String, PropertyIndex> indexes = new ConcurrentHashMap<>();

  /** Starts from the commit at which the store was opened. Reads no file. */
  public PropertyIndexSet(
      Store store,
      long openedCommit,
      long openedStamp,
      Function<String, PropertyIndex.Source> sources) {
    this.store = store;
    this.sources = sources;
    this.openedCommit = openedCommit;
    this.openedStamp = openedStamp;
    folder = new IndexFolder(store.path());
  }

  /** Tells whether a store has a folder of indexes. */
  public static boolean hasFiles(Store store) {
    return new IndexFolder(store.path()).exists();
  }

  /** Closes the indexes and seals none. */
  public void abandon() {
    indexes.values().forEach(PropertyIndex::abandon);
  }

  /** Returns the index with a name. */
  public PropertyIndex get(String name) {
    return indexes.computeIfAbsent(
        name,
        unused ->
            new PropertyIndex(name, store, folder, sources.apply(name), openedCommit, openedStamp));
  }

  /**
   * Seals the named indexes at the store's last commit. A writer also deletes all other index
   * files. Call it while the store is still open, and no commit can follow.
   */
  public void close(Snapshot last, Set<String> names) {
    boolean interrupted = Thread.interrupted();
    names.forEach(this::get);
    List<Path> kept = new ArrayList<>();
    indexes.forEach(
        (name, index) -> {
          Path sealed = index.close(names.contains(name), last);
          if (sealed != null) {
            kept.add(sealed);
          }
        });
    if (store.isWritable()) {
      folder.keepOnly(kept);
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
