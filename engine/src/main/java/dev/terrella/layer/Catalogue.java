package dev.terrella.layer;

import dev.terrella.storage.record.StoreReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The layers of one commit, read as they are wanted, while the commit is pinned. Thread-safe. */
public final class Catalogue {
  private final StoreReader pages;
  private final KnownLayers known;

  Catalogue(StoreReader pages, KnownLayers known) {
    this.pages = pages;
    this.known = known;
  }

  public CatalogueRoot root() {
    return known.root;
  }

  /** Reads every layer, in the order of their names. */
  public List<StoredLayer> layers() {
    List<StoredLayer> layers = new ArrayList<>();
    for (String name : names()) {
      layers.add(get(name));
    }
    return layers;
  }

  /** Returns the names, sorted. */
  public List<String> names() {
    List<String> names = shelf().names();
    for (StoredLayer layer : root().recent()) {
      names.add(layer.name());
    }
    Collections.sort(names);
    return List.copyOf(names);
  }

  public @Nullable StoredLayer find(String name) {
    StoredLayer layer = known.find(name);
    if (layer != null) {
      return layer;
    }
    StoredLayer shelved = shelf().find(name);
    return shelved == null ? null : known.add(shelved);
  }

  /** Returns the layer whose records carry a number, or null if it has been dropped. */
  @Nullable StoredLayer find(int number) {
    for (StoredLayer layer : root().recent()) {
      if (layer.number() == number) {
        return layer;
      }
    }
    return shelf().find(number);
  }

  public StoredLayer get(String name) {
    StoredLayer layer = find(name);
    if (layer == null) {
      throw LayerNameException.missing(name, names());
    }
    return layer;
  }

  private Shelf shelf() {
    return new Shelf(pages, root().shelfRoot());
  }
}
