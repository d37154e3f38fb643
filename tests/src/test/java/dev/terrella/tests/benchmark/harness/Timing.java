package dev.terrella.tests.benchmark.harness;

import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * The repeats of one job.
 *
 * @param millis the median, or the time after which the job gave up
 * @param spread half the interquartile range, as a share of the median; NaN after a single run
 */
public record Timing(double millis, double spread, Answer answer, boolean timedOut) {
  /** Summarises the milliseconds that each repeat took. */
  public static Timing of(List<Double> samples, Answer answer) {
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    percentile.setData(samples.stream().mapToDouble(Double::doubleValue).toArray());
    double median = percentile.evaluate(50);
    double range = percentile.evaluate(75) - percentile.evaluate(25);
    return new Timing(median, samples.size() > 1 ? range / 2 / median : Double.NaN, answer, false);
  }

  /** Returns how many times as long as another this took. */
  public double over(Timing other) {
    return millis / other.millis;
  }

  /** Returns what follows a figure to give its spread. */
  public String spreadText() {
    return Double.isNaN(spread) ? "" : " ±" + Math.round(100 * spread) + "%";
  }

  @Override
  public String toString() {
    return (timedOut ? "over " : "") + Table.figure(millis) + spreadText();
  }
}
