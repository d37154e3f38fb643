package dev.terrella.salvage;

import dev.terrella.layer.CatalogueRoot;
import dev.terrella.layer.Shelf;
import dev.terrella.layer.StoredLayer;
import dev.terrella.storage.page.PageKind;
import dev.terrella.storage.upkeep.Remains;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the entries of a damaged database's layers. */
final class LayerSearch {
  private final Remains remains;
  private final Map<String, StoredLayer> layers = new TreeMap<>();
  private final boolean complete;

  LayerSearch(Remains remains, List<String> warnings) {
    this.remains = remains;
    byte[] catalogue = remains.catalogue();
    CatalogueRoot root = catalogue == null ? null : CatalogueRoot.decode(catalogue);
    if (!remains.hasHeader()) {
      root = latestFound();
      warnings.add(
          "both headers are lost"
              + (root == null
                  ? ""
                  : ", so the copy is of the latest commit found, which may not be the last made"));
    }
    if (root != null) {
      root.recent().forEach(this::add);
      layersOnTheShelf(root).forEach(this::add);
      if (layers.size() < root.layers()) {
        remains.forEachInUse(PageKind.LAYER, page -> add(Shelf.decode(remains.payload(page))));
      }
    }
    complete = root != null && layers.size() >= root.layers();
    if (root == null) {
      warnings.add("the catalogue is lost, so whole layers may be missing");
    } else if (!complete) {
      int lost = root.layers() - layers.size();
      warnings.add("the catalogue has lost " + lost + " of its " + root.layers() + " layers");
    }
  }

  /** Version 1 does not number its catalogues, so there only a lone one will do. */
  private @Nullable CatalogueRoot latestFound() {
    List<CatalogueRoot> roots = allRoots();
    CatalogueRoot latest =
        roots.stream().max(Comparator.comparingLong(CatalogueRoot::commit)).orElse(null);
    return latest != null && (latest.commit() > 0 || roots.size() == 1) ? latest : null;
  }

  private List<CatalogueRoot> allRoots() {
    return remains.catalogues().stream().map(CatalogueRoot::decode).toList();
  }

  private List<StoredLayer> layersOnTheShelf(CatalogueRoot root) {
    Map<String, StoredLayer> shelved = new TreeMap<>();
    remains.index(
        root.shelfRoot(),
        (key, page) -> {
          if (remains.has(page, PageKind.LAYER)) {
            StoredLayer layer = Shelf.decode(remains.payload(page));
            if (Shelf.isKeyOf(key, layer)) {
              shelved.put(layer.name(), layer);
            }
          }
        });
    return List.copyOf(shelved.values());
  }

  private void add(StoredLayer layer) {
    layers.putIfAbsent(layer.name(), layer);
  }

  /** Returns the layers whose current entries were found. */
  List<StoredLayer> layers() {
    return List.copyOf(layers.values());
  }

  boolean isComplete() {
    return complete;
  }

  /**
   * Returns the layers of each commit, mostly earlier ones, whose catalogue is still in the file.
   */
  List<List<StoredLayer>> layersOfAnyCommit() {
    List<List<StoredLayer>> commits = new ArrayList<>();
    for (CatalogueRoot root : allRoots()) {
      List<StoredLayer> all = new ArrayList<>(root.recent());
      all.addAll(layersOnTheShelf(root));
      commits.add(all);
    }
    return commits;
  }
}
