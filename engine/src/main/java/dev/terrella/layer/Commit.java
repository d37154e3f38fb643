package dev.terrella.layer;

import dev.terrella.storage.Snapshot;
import org.jspecify.annotations.Nullable;

/** A pinned commit: its pages stay as they are until it is closed. Thread-safe. */
public final class Commit implements AutoCloseable {
  private final Snapshot pages;
  private final KnownLayers known;

  /** Takes over a snapshot, and shares nothing with the commits that {@link Commits} pins. */
  public Commit(Snapshot pages) {
    this(pages, read(pages, null));
  }

  Commit(Snapshot pages, KnownLayers known) {
    this.pages = pages;
    this.known = known;
  }

  static KnownLayers read(Snapshot pages, @Nullable KnownLayers earlier) {
    CatalogueRoot root = CatalogueRoot.decode(pages.catalogue());
    return new KnownLayers(pages.stamp(), pages.maps(), root, earlier);
  }

  public Snapshot pages() {
    return pages;
  }

  public Catalogue catalogue() {
    return new Catalogue(pages, known);
  }

  /** Pins the same commit again, with a lifetime of its own. */
  public Commit duplicate() {
    return new Commit(pages.duplicate(), known);
  }

  /** Returns a layer that shares this pin: closing either closes both. */
  public LayerState layer(String name) {
    return new LayerState(this, catalogue().get(name));
  }

  /** As {@link #layer}, but releases this pin if that fails. */
  public LayerState layerOrClose(String name) {
    try {
      return layer(name);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  @Override
  public void close() {
    pages.close();
  }
}
