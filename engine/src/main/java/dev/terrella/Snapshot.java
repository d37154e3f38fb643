package dev.terrella;

import dev.terrella.index.PropertyIndexes;
import dev.terrella.layer.Catalogue;
import dev.terrella.layer.Commit;
import dev.terrella.read.LayerReader;
import dev.terrella.read.Versions;
import java.util.List;

/**
 * The database as it was at one commit, unchanged by later commits and compactions. Thread-safe. It
 * blocks no writer, but the space that it reads is not reused until it is closed.
 */
public final class Snapshot implements AutoCloseable {
  private final PropertyIndexes indexes;
  private final Commit commit;

  Snapshot(PropertyIndexes indexes, Commit commit) {
    this.indexes = indexes;
    this.commit = commit;
  }

  /** Returns the layers' names, sorted. */
  public List<String> layerNames() {
    try {
      return catalogue().names();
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
      return new Layer(
          new LayerReader(new Versions.At(commit), indexes, catalogue().get(name).name()));
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  private Catalogue catalogue() {
    commit.pages().ensureOpen();
    return commit.catalogue();
  }

  /**
   * Releases the snapshot. From now on, it and its layers throw {@link IllegalStateException};
   * streams that have been started run to their end.
   */
  @Override
  public void close() {
    commit.close();
  }
}
