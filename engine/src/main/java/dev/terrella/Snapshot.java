package dev.terrella;

import dev.terrella.index.PropertyIndexes;
import dev.terrella.read.Frozen;
import dev.terrella.read.LayerReader;
import java.util.List;

/**
 * The database as it was at one commit, unchanged by later commits and compactions. Thread-safe. It
 * blocks no writer, but the space that it reads is not reused until it is closed.
 */
public final class Snapshot implements AutoCloseable {
  private final PropertyIndexes indexes;
  private final Frozen layers;

  Snapshot(PropertyIndexes indexes, Frozen layers) {
    this.indexes = indexes;
    this.layers = layers;
  }

  /** Returns the layers' names, sorted. */
  public List<String> layerNames() {
    try {
      return layers.names();
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /**
   * Returns a layer that reads this snapshot.
   *
   * @throws NoSuchLayerException if there is none of that name
   */
  public Layer layer(String name) {
    try {
      layers.expect(name);
      return new Layer(new LayerReader(layers, indexes, name));
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /**
   * Releases the snapshot. From now on, it and its layers throw {@link IllegalStateException};
   * streams that have been started run to their end.
   */
  @Override
  public void close() {
    layers.close();
  }
}
