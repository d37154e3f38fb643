package dev.terrella;

import dev.terrella.salvage.Salvage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What {@link Database#salvage} saved, and what it could not. Immutable. */
public final class SalvageReport {
  private static final int MOST_IDS_NAMED = 10;

  private final Salvage.Findings findings;

  SalvageReport(Salvage.Findings findings) {
    this.findings = findings;
  }

  /** Returns the number of features that were saved as current. */
  public long saved() {
    return findings.layers().stream().mapToLong(Salvage.Outcome::saved).sum();
  }

  /**
   * Returns the number of features that are known not to be among the {@link #saved}. If a layer's
   * own entry is lost there may be more, and {@link #problems} says so.
   */
  public long lost() {
    return findings.layers().stream().mapToLong(layer -> Math.max(0, layer.lost())).sum();
  }

  /**
   * Returns the number of versions of features that may have been deleted or overwritten. They are
   * numbered anew in a layer {@code NAME (unsure)}, with their ids in the property {@code salvaged
   * id}.
   */
  public long unsure() {
    return findings.layers().stream().mapToLong(Salvage.Outcome::unsure).sum();
  }

  /** Returns the ids of a layer's lost features, in order, as far as they are known. */
  public List<FeatureId> lostIds(String layer) {
    return findings.layers().stream()
        .filter(outcome -> outcome.name().equals(layer))
        .flatMap(outcome -> outcome.lostIds().stream())
        .toList();
  }

  /** Returns a line for each loss and doubt. With none, the copy holds all that was committed. */
  public List<String> problems() {
    List<String> lines = new ArrayList<>(findings.warnings());
    for (Salvage.Outcome layer : findings.layers()) {
      String place = "layer '" + layer.name() + "': ";
      if (layer.lost() > 0) {
        long all = layer.saved() + layer.lost();
        lines.add(place + "lost " + layer.lost() + " of " + all + " features" + ids(layer));
      }
      if (layer.unsure() > 0) {
        lines.add(
            (place + layer.unsure() + " versions that may have been deleted or overwritten")
                + (" are in the layer '" + layer.unsureLayer() + "'")
                + (layer.lost() > 0 ? "; they may include features that are counted as lost" : ""));
      }
    }
    return List.copyOf(lines);
  }

  private static String ids(Salvage.Outcome layer) {
    String named =
        layer.lostIds().stream()
            .limit(MOST_IDS_NAMED)
            .map(FeatureId::toString)
            .collect(Collectors.joining(", "));
    boolean all = Math.min(MOST_IDS_NAMED, layer.lostIds().size()) == layer.lost();
    return named.isEmpty() ? "" : (all ? ": " : ", among them ") + named;
  }

  @Override
  public String toString() {
    List<String> problems = problems();
    return "saved " + saved() + (problems.isEmpty() ? "" : "; " + String.join("; ", problems));
  }
}
