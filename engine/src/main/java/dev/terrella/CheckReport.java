package dev.terrella;

import java.util.List;

/** What {@link Database#check} found. Immutable. */
public final class CheckReport {
  private final int layers;
  private final long features;
  private final List<String> problems;

  CheckReport(int layers, long features, List<String> problems) {
    this.layers = layers;
    this.features = features;
    this.problems = List.copyOf(problems);
  }

  /** Returns the number of layers checked. */
  public int layers() {
    return layers;
  }

  /** Returns the number of features in the layers that are sound. */
  public long features() {
    return features;
  }

  /** Returns a line for the first damage in each layer, or in the file's own structures. */
  public List<String> problems() {
    return problems;
  }

  /** Tells whether there is no problem. */
  public boolean isSound() {
    return problems.isEmpty();
  }

  @Override
  public String toString() {
    return isSound() ? "sound" : String.join("; ", problems);
  }
}
