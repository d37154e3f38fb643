package dev.terrella.salvage;

import dev.terrella.FeatureId;
import dev.terrella.index.PropertyIndexes;
import dev.terrella.layer.Commits;
import dev.terrella.layer.StoredLayer;
import dev.terrella.storage.Snapshot;
import dev.terrella.storage.Store;
import dev.terrella.storage.upkeep.Remains;
import dev.terrella.write.Change;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One salvage. A feature goes back into its layer only if something sound shows that it is current.
 * One that may have been deleted or overwritten goes into a layer apart.
 */
public final class Salvage {
  /**
   * What became of one layer.
   *
   * @param lost how many it had that are not among the saved, or -1 if that is not known
   * @param lostIds those of them whose ids are known
   * @param unsureLayer where the unsure versions are, or "" if there is none
   */
  public record Outcome(
      String name,
      long saved,
      long lost,
      List<FeatureId> lostIds,
      long unsure,
      String unsureLayer) {}

  /** The layers, and a line for each loss or doubt that concerns more than one layer's features. */
  public record Findings(List<Outcome> layers, List<String> warnings) {}

  private Salvage() {}

  public static Findings run(Path damaged, Path copy) {
    try (Store source = Store.open(damaged, Store.Mode.SALVAGE);
        Snapshot pinned = source.snapshot();
        Store target = Store.create(copy, source.path());
        Change change = Change.begin(new Commits(target), new PropertyIndexes(target))) {
      Remains remains = pinned.remains();
      List<String> warnings = new ArrayList<>();
      LayerSearch found = new LayerSearch(remains, warnings);
      // These keep their numbers, so they are entered before any new layer is given one.
      for (StoredLayer layer : found.layers()) {
        change.start(layer.withoutFeatures());
      }
      List<Outcome> outcomes = new ArrayList<>();
      for (StoredLayer layer : found.layers()) {
        outcomes.add(new LayerRescue(remains, change, layer).run());
      }
      if (!found.isComplete()) {
        outcomes.addAll(new OrphanRescue(remains, change, found, warnings).run());
      }
      remains.confirm();
      pinned.ensureOpen();
      change.write();
      return new Findings(outcomes, warnings);
    }
  }
}
