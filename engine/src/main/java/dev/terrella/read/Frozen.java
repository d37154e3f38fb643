package dev.terrella.read;

import dev.terrella.layer.Commit;
import dev.terrella.layer.LayerState;
import java.util.List;

/** Every layer as it was at one moment, until this is closed. */
public interface Frozen extends Versions, AutoCloseable {
  /** Returns the layers' names, sorted. */
  List<String> names();

  /** Throws unless there is a layer of that name. */
  void expect(String layer);

  @Override
  void close();

  /** A commit. */
  record At(Commit commit) implements Frozen {
    @Override
    public LayerState pin(String layer) {
      return commit.duplicate().layerOrClose(layer);
    }

    @Override
    public List<String> names() {
      commit.pages().ensureOpen();
      return commit.catalogue().names();
    }

    @Override
    public void expect(String layer) {
      commit.pages().ensureOpen();
      commit.catalogue().get(layer);
    }

    @Override
    public void close() {
      commit.close();
    }
  }
}
