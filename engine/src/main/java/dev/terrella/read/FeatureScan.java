package dev.terrella.read;

import dev.terrella.Feature;
import dev.terrella.layer.LayerState;
import dev.terrella.storage.btree.BTree;
import org.jspecify.annotations.Nullable;

/** All of a layer's features, in the order of their ids. */
final class FeatureScan implements Results<Feature> {
  private final LayerState state;
  private final BTree.Cursor cursor;

  FeatureScan(LayerState state) {
    this.state = state;
    cursor = state.ids().cursor();
  }

  @Override
  public @Nullable Feature next() {
    return cursor.next() ? state.feature(cursor.value()) : null;
  }
}
