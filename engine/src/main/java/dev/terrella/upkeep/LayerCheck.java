package dev.terrella.upkeep;

import dev.terrella.codec.IdKeys;
import dev.terrella.layer.Commit;
import dev.terrella.layer.EncodedFeature;
import dev.terrella.layer.FeatureRecord;
import dev.terrella.layer.LayerState;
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
    long features = 0;
    for (String name : commit.catalogue().names()) {
      LayerCheck check = new LayerCheck(file, commit.layer(name));
      if (passes(check::run, "layer '" + name + "': ", problems)) {
        features += check.features;
      }
    }
    // A layer that failed has left pages unvisited, which would all seem to be lost.
    if (problems.isEmpty()) {
      passes(file::finish, "", problems);
    }
    return new Findings(commit.catalogue().layers().size(), features, problems);
  }

  private static boolean passes(Runnable check, String place, List<String> problems) {
    try {
      check.run();
      return true;
    } catch (StorageException e) {
      if (e.reason() != StorageException.Reason.DAMAGED) {
        throw e;
      }
      problems.add(place + e.getMessage());
      return false;
    }
  }

  private void run() {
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
