package dev.terrella.upkeep;

import dev.terrella.codec.IdKeys;
import dev.terrella.layer.CatalogueRoot;
import dev.terrella.layer.Commit;
import dev.terrella.layer.EncodedFeature;
import dev.terrella.layer.FeatureRecord;
import dev.terrella.layer.LayerState;
import dev.terrella.layer.Shelf;
import dev.terrella.layer.StoredLayer;
import dev.terrella.query.table.EncodedShape;
import dev.terrella.rtree.Entry;
import dev.terrella.rtree.TreeCheck;
import dev.terrella.storage.btree.BTree;
import dev.terrella.storage.file.StorageException;
import dev.terrella.storage.page.PageKind;
import dev.terrella.storage.upkeep.StoreCheck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Verifies that a layer's records, id indexes, tree and counts are sound and agree. */
public final class LayerCheck implements TreeCheck.Listener {
  /** The number of layers, that of the features in the sound ones, and a line for each problem. */
  public record Findings(int layers, long features, List<String> problems) {}

  private final StoreCheck file;
  private final LayerState state;
  private final StoredLayer layer;
  private long features;
  private long placed;
  private long unplaced;
  private long vertices;

  /** Sums a hash of each address in the id index, less those in the tree and the other index. */
  private long unmatched;

  private LayerCheck(StoreCheck file, LayerState state) {
    this.file = file;
    this.state = state;
    layer = state.stored();
  }

  /** Checks a whole commit. */
  public static Findings run(Commit commit) {
    StoreCheck file = commit.pages().check();
    List<String> problems = new ArrayList<>();
    long[] features = new long[1];
    CatalogueRoot root = commit.catalogue().root();
    List<String> names = new ArrayList<>();
    passes(() -> checkShelf(file, commit), "the catalogue: ", problems);
    passes(() -> names.addAll(commit.catalogue().names()), "the layers' names: ", problems);
    for (String name : names) {
      passes(
          () -> features[0] += new LayerCheck(file, commit.layer(name)).run(),
          "layer '" + name + "': ",
          problems);
    }
    // A layer that failed has left pages unvisited, which would all seem to be lost.
    if (problems.isEmpty()) {
      passes(file::finish, "", problems);
    }
    return new Findings(root.layers(), features[0], problems);
  }

  private static void checkShelf(StoreCheck file, Commit commit) {
    CatalogueRoot root = commit.catalogue().root();
    int[] keys = new int[1];
    file.index(
        root.shelfRoot(),
        (key, page) -> {
          file.page(page, PageKind.LAYER);
          StoredLayer copy = Shelf.read(commit.pages(), page);
          StoredLayer layer = commit.catalogue().find(copy.name());
          if (!Shelf.isKeyOf(key, copy) || layer == null || layer.stamp() != copy.stamp()) {
            throw file.damaged("page " + page + " is not the current entry of its layer");
          }
          keys[0]++;
        });
    if (keys[0] != 2 * (root.layers() - root.recent().size())) {
      throw file.damaged(keys[0] + " keys do not fit its " + root.layers() + " layers");
    }
  }

  private static void passes(Runnable check, String place, List<String> problems) {
    try {
      check.run();
    } catch (StorageException e) {
      if (e.reason() != StorageException.Reason.DAMAGED) {
        throw e;
      }
      problems.add(place + e.getMessage());
    }
  }

  /** Returns the number of features. */
  private long run() {
    file.index(layer.roots().ids(), this::checkRecord);
    file.index(layer.roots().unplaced(), this::checkUnplaced);
    TreeCheck.run(state.commit().pages(), layer.roots().tree(), this);
    StoredLayer.Counts counts = layer.counts();
    var found = new StoredLayer.Counts(features, unplaced, vertices, counts.lastId());
    if (!found.equals(counts)) {
      problem("the catalogue has " + counts + ", but there are " + found);
    }
    if (placed + unplaced != features || unmatched != 0) {
      problem("its " + features + " ids and " + (placed + unplaced) + " entries do not pair up");
    }
    layer.roots().ordered().forEach((name, root) -> OrderedCheck.run(file, state, name, root));
    return features;
  }

  private void checkRecord(byte[] idKey, long address) {
    file.record(address);
    FeatureRecord record = state.record(address);
    if (record.layerNumber() != layer.number() || !Arrays.equals(idKey, record.idKey())) {
      problem("id " + FeatureRecord.idOf(idKey) + " leads to another's record, at " + address);
    }
    if (IdKeys.isInteger(idKey) && IdKeys.integer(idKey) > layer.counts().lastId()) {
      problem("id " + record.id() + " is past the last one, " + layer.counts().lastId());
    }
    features++;
    unmatched += hash(address);
  }

  private void checkUnplaced(byte[] idKey, long address) {
    if (state.ids().get(idKey) != address || EncodedFeature.boxOf(visit(address)) != null) {
      problem("id " + FeatureRecord.idOf(idKey) + " is wrongly listed as having no shape");
    }
    unplaced++;
  }

  @Override
  public void entry(Entry entry) {
    byte[] idKey = state.record(entry.record()).idKey();
    long live = state.ids().get(idKey);
    if (live != entry.record()) {
      String what = live == BTree.ABSENT ? "deleted" : "replaced";
      problem("the tree still has the " + what + " feature " + FeatureRecord.idOf(idKey));
    }
    // The match is exact, so how an entry is computed is part of the file format. A change to it
    // would call older files damaged, which the fixture of format 1 guards against.
    Entry wanted = EncodedFeature.entryOf(visit(live), idKey, live);
    if (!entry.equals(wanted)) {
      problem("feature " + FeatureRecord.idOf(idKey) + " has " + entry + ", not " + wanted);
    }
    placed++;
  }

  private @Nullable EncodedShape visit(long address) {
    EncodedShape shape = state.record(address).shape();
    vertices += EncodedFeature.verticesOf(shape);
    unmatched -= hash(address);
    return shape;
  }

  private static long hash(long address) {
    long mixed = address * 0x9e3779b97f4a7c15L;
    return (mixed ^ mixed >>> 32) * 0x9e3779b97f4a7c15L;
  }

  @Override
  public void page(long page) {
    file.page(page, PageKind.RTREE_NODE);
  }

  @Override
  public void problem(String problem) {
    throw file.damaged(problem);
  }
}
