package dev.terrella.layer;

/** A pinned commit: its pages stay as they are until it is closed. Thread-safe. */
public record Commit(dev.terrella.storage.Snapshot pages, Catalogue catalogue)
    implements AutoCloseable {
  /** Pins the same commit again, with a lifetime of its own. */
  public Commit duplicate() {
    return new Commit(pages.duplicate(), catalogue);
  }

  /** Returns a layer that shares this pin: closing either closes both. */
  public LayerState layer(String name) {
    return new LayerState(this, catalogue.get(name));
  }

  @Override
  public void close() {
    pages.close();
  }
}
