package dev.terrella.spark.place;

import java.util.List;

/**
 * Adds the work of a join's pairs to its samples. Pairs grow as the square of the rows in a crowded
 * city, so equal numbers of rows are not equal work. A pair counts where its smaller shape is.
 */
public final class PairWeights {
  /** The work of a pair, in rows. */
  private static final double PAIR = 0.3;

  private static final int MOST_COMPARISONS = 4_000_000;
  private static final int LEAST_PARTNERS = 256;

  /** Shapes that differ by less than the rounding of a box are of one size. */
  private static final double SAME_SIZE = 1e-8;

  private PairWeights() {}

  public static void add(List<Sample> probes, List<Sample> indexed) {
    weigh(indexed, probes, SAME_SIZE);
    weigh(probes, indexed, -SAME_SIZE);
  }

  private static void weigh(List<Sample> samples, List<Sample> others, double allowance) {
    int step =
        1
            + others.size()
                / Math.max(LEAST_PARTNERS, MOST_COMPARISONS / Math.max(1, samples.size()));
    double[] sizes = samples.stream().mapToDouble(sample -> sample.size() + sample.gap).toArray();
    for (int i = 0; i < others.size(); i += step) {
      Sample other = others.get(i);
      double size = other.size() + other.gap + allowance;
      for (int at = 0; at < sizes.length && !other.box.equals(Sample.NOWHERE); at++) {
        Sample sample = samples.get(at);
        if (sizes[at] <= size && sample.box.gapTo(other.box) <= sample.gap + other.gap) {
          sample.weight += PAIR * sample.rows * other.rows * step;
        }
      }
    }
  }
}
