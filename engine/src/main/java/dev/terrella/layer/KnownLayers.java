package dev.terrella.layer;

import dev.terrella.storage.Snapshot;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The layers that have been read from one commit. Thread-safe. A layer that a commit leaves alone
 * keeps its instance, and so what queries have cached in it.
 */
final class KnownLayers {
  private static final int SPARE_NAMES = 64;

  /** That of the commit. */
  private final long stamp;

  /** What its pages are read through. A cache may hold their buffers, so it serves no others. */
  private final Object maps;

  final CatalogueRoot root;

  private final Map<String, StoredLayer> layers = new ConcurrentHashMap<>();

  /** The instance last read under each name, from any commit. All commits share this map. */
  private final Map<String, SoftReference<StoredLayer>> lastRead;

  KnownLayers(long stamp, Object maps, CatalogueRoot root, @Nullable KnownLayers earlier) {
    this.stamp = stamp;
    this.maps = maps;
    this.root = root;
    // The names of dropped layers would otherwise pile up.
    boolean carried =
        earlier != null
            && earlier.maps.equals(maps)
            && earlier.lastRead.size() < 2 * root.layers() + SPARE_NAMES;
    lastRead = earlier != null && carried ? earlier.lastRead : new ConcurrentHashMap<>();
    for (StoredLayer layer : root.recent()) {
      add(layer);
    }
  }

  boolean isOf(Snapshot commit) {
    return stamp == commit.stamp() && maps.equals(commit.maps());
  }

  @Nullable StoredLayer find(String name) {
    return layers.get(name);
  }

  /** Notes a layer of this commit, and returns the instance to use. */
  StoredLayer add(StoredLayer layer) {
    SoftReference<StoredLayer> reference = lastRead.get(layer.name());
    StoredLayer shared = reference == null ? null : reference.get();
    if (shared == null || shared.stamp() != layer.stamp()) {
      shared = layer;
      lastRead.put(layer.name(), new SoftReference<>(layer));
    }
    layers.put(layer.name(), shared);
    return shared;
  }
}
