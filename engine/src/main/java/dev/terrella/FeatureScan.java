package dev.terrella;

import dev.terrella.storage.IdIndex;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** All of a layer's features, in the order of their ids. */
final class FeatureScan implements Iterator<Feature> {
  private final LayerState state;
  private final IdIndex.Cursor cursor;
  private boolean ready;

  FeatureScan(LayerState state) {
    this.state = state;
    cursor = state.ids().cursor();
  }

  @Override
  public boolean hasNext() {
    ready = ready || cursor.next();
    return ready;
  }

  @Override
  public Feature next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    ready = false;
    return state.feature(cursor.value());
  }
}
