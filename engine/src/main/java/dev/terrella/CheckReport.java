package dev.terrella;

import java.util.List;

/**
 * What {@link Database#check} found.
 *
 * @param layers the layers checked
 * @param features the features found sound
 * @param problems a line for the first damage in each layer, or in the file's own structures
 */
public record CheckReport(int layers, long features, List<String> problems) {
  /** Copies the problems. */
  public CheckReport {
    problems = List.copyOf(problems);
  }

  /** Tells whether there is no problem. */
  public boolean isSound() {
    return problems.isEmpty();
  }
}
