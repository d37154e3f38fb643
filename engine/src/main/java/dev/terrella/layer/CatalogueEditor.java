package dev.terrella.layer;

import dev.terrella.storage.WriteTransaction;
import dev.terrella.storage.btree.BTreeWriter;
import dev.terrella.storage.page.FormatVersion;
import dev.terrella.storage.page.PageKind;
import dev.terrella.storage.upkeep.StoreCheck;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The catalogue within a change. Its work depends only on the layers that change. */
public final class CatalogueEditor {
  /** With this many bytes of layers, the root still fits a header, which keeps a copy of it. */
  private static final int MAX_RECENT_BYTES = 2560;

  private final WriteTransaction pages;
  private final Catalogue base;
  private final Map<String, StoredLayer> changed = new TreeMap<>();
  private final Map<Integer, String> changedNames = new HashMap<>();

  /** The base's layers that are changed or dropped. */
  private final Map<String, StoredLayer> superseded = new TreeMap<>();

  private int nextNumber;

  /** Starts from the catalogue of the pages, which is empty in a new file. */
  public CatalogueEditor(WriteTransaction pages) {
    this.pages = pages;
    CatalogueRoot root = CatalogueRoot.decode(pages.catalogue());
    base = new Catalogue(pages, new KnownLayers(0, pages, root, null));
    nextNumber = root.nextNumber();
  }

  public @Nullable StoredLayer find(String name) {
    StoredLayer layer = changed.get(name);
    return layer != null || superseded.containsKey(name) ? layer : base.find(name);
  }

  public StoredLayer get(String name) {
    StoredLayer layer = find(name);
    if (layer == null) {
      throw LayerNameException.missing(name, names());
    }
    return layer;
  }

  /** Returns the name of the layer whose records carry a number, or null if there is none. */
  public @Nullable String nameOf(int number) {
    String name = changedNames.get(number);
    if (name != null) {
      return name;
    }
    StoredLayer layer = base.find(number);
    return layer == null || superseded.containsKey(layer.name()) ? null : layer.name();
  }

  public List<String> names() {
    SortedSet<String> names = new TreeSet<>(base.names());
    names.removeAll(superseded.keySet());
    names.addAll(changed.keySet());
    return List.copyOf(names);
  }

  /** Returns a number that no layer has. */
  public int nextNumber() {
    return nextNumber;
  }

  public void put(StoredLayer layer) {
    remove(layer.name());
    changed.put(layer.name(), layer);
    changedNames.put(layer.number(), layer.name());
    nextNumber = Math.max(nextNumber, Math.addExact(layer.number(), 1));
  }

  public void remove(String name) {
    StoredLayer layer = find(name);
    if (layer != null && changed.remove(name) == null) {
      superseded.put(name, layer);
    } else if (layer != null) {
      changedNames.remove(layer.number());
    }
  }

  /** Reports the pages of the shelf, which stay as they are until {@link #finish}. */
  public void reportPages(StoreCheck check) {
    check.index(base.root().shelfRoot(), (key, page) -> check.page(page, PageKind.LAYER));
  }

  /** Writes the shelf's changes, and returns the root to commit. Upgrades the file if it must. */
  public byte[] finish() {
    CatalogueRoot old = base.root();
    List<StoredLayer> latestFirst = new ArrayList<>(changed.values());
    Set<String> unshelved = new HashSet<>();
    for (StoredLayer layer : old.recent()) {
      unshelved.add(layer.name());
      if (!superseded.containsKey(layer.name())) {
        latestFirst.add(layer);
      }
    }
    BTreeWriter shelf = new BTreeWriter(pages, old.shelfRoot());
    for (StoredLayer layer : superseded.values()) {
      if (!unshelved.contains(layer.name())) {
        Shelf.remove(pages, shelf, layer);
      }
    }
    List<StoredLayer> recent = shelveOverflow(latestFirst, shelf);
    FormatVersion format = pages.committedFormat();
    if (format == FormatVersion.ONE) {
      recent.sort(Comparator.comparing(StoredLayer::name));
    }
    int layers = old.layers() - superseded.size() + changed.size();
    return new CatalogueRoot(pages.commitNumber(), layers, nextNumber, shelf.flush(), recent)
        .encode(format);
  }

  /** Returns the layers that stay in the root. */
  private List<StoredLayer> shelveOverflow(List<StoredLayer> latestFirst, BTreeWriter shelf) {
    List<StoredLayer> recent = new ArrayList<>();
    int room = MAX_RECENT_BYTES;
    for (StoredLayer layer : latestFirst) {
      int bytes = Shelf.encode(layer).size();
      if (bytes <= room) {
        room -= bytes;
        recent.add(layer);
      } else {
        pages.upgrade();
        Shelf.add(pages, shelf, layer);
      }
    }
    return recent;
  }
}
