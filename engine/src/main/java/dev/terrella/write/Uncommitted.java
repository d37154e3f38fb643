package dev.terrella.write;

import dev.terrella.layer.LayerNameException;
import dev.terrella.layer.LayerState;
import dev.terrella.read.Frozen;
import dev.terrella.storage.Interim;
import java.util.List;
import java.util.Map;

/**
 * The layers as an open transaction had them at one moment.
 *
 * @param layers by their names in order, all on the one pin of {@code pages}
 */
record Uncommitted(Interim pages, Map<String, LayerState> layers) implements Frozen {
  @Override
  public LayerState pin(String layer) {
    return state(layer).through(pages.duplicate());
  }

  @Override
  public LayerState pinBeside(LayerState pinned, String layer) {
    return pin(layer);
  }

  @Override
  public List<String> names() {
    pages.ensureOpen();
    return List.copyOf(layers.keySet());
  }

  @Override
  public void expect(String layer) {
    state(layer);
  }

  private LayerState state(String layer) {
    pages.ensureOpen();
    LayerState state = layers.get(layer);
    if (state == null) {
      throw LayerNameException.missing(layer, names());
    }
    return state;
  }

  @Override
  public void close() {
    pages.close();
  }
}
