package dev.terrella.read;

import dev.terrella.layer.Commits;
import dev.terrella.layer.LayerState;

/**
 * Where a reader gets the version of a layer that each call reads. The caller closes what it gets.
 */
public interface Versions {
  LayerState pin(String layer);

  /** Pins another layer at the version of one that is pinned. Both must be closed. */
  default LayerState pinBeside(LayerState pinned, String layer) {
    return pinned.commit().layer(layer);
  }

  /** The latest commit. */
  record Latest(Commits commits) implements Versions {
    @Override
    public LayerState pin(String layer) {
      return commits.pin().layerOrClose(layer);
    }
  }
}
