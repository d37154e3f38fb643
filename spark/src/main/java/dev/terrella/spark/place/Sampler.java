package dev.terrella.spark.place;

import static java.util.Objects.requireNonNull;

import dev.terrella.Construct;
import dev.terrella.GlobeBox;
import dev.terrella.Window;
import dev.terrella.spark.bridge.Pull;
import dev.terrella.spark.bridge.Rdds;
import java.io.Serializable;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.apache.spark.rdd.RDD;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;

/**
 * Samples a side in one pass, by priority sampling: an item's chance goes with its weight, so a few
 * huge shapes are not missed, and the samples' weights add up to about that of all.
 *
 * @param gaps gives an item's gap, from its distance
 * @param withPoints whether a point of each shape is wanted
 */
public record Sampler(Gaps gaps, boolean withPoints) implements Serializable {
  /** Samples boxes alone. */
  public static final Sampler PLAIN = new Sampler(metres -> 0, false);

  /** So many bytes are as much work as one more row. */
  private static final double BYTES_PER_ROW = 64;

  private static final int SAMPLES = 10_000;
  private static final int LEAST_PER_TASK = 100;

  /** Gives how far from its box an item reaches. */
  public interface Gaps extends Serializable {
    double of(double metres);
  }

  private record Kept(
      double priority, double weight, GlobeBox box, double gap, @Nullable Point point) {}

  /** Samples some sides in one job. Each sample knows the index of its side. */
  public static List<List<Sample>> run(List<Sampler> samplers, List<RDD<Item>> sides, int cells) {
    RDD<double[]> all = null;
    for (int side = 0; side < sides.size(); side++) {
      Sampler sampler = samplers.get(side);
      int wanted = Math.max(SAMPLES, LEAST_PER_TASK * cells);
      int each = Math.max(LEAST_PER_TASK, wanted / Math.max(1, sides.get(side).getNumPartitions()));
      int number = side;
      RDD<double[]> one =
          Rdds.map(
              sides.get(side),
              (partition, items) -> Pull.only(sampler.take(items, each, partition, number)));
      all = all == null ? one : all.union(one);
    }
    List<List<Sample>> samples =
        sides.stream().<List<Sample>>map(side -> new ArrayList<>()).toList();
    for (double[] numbers : Rdds.collect(requireNonNull(all))) {
      for (int at = 1; at < numbers.length; at += Sample.NUMBERS) {
        samples.get((int) numbers[0]).add(new Sample(numbers, at, (int) numbers[0]));
      }
    }
    return samples;
  }

  /** Returns the side, and then the numbers of each sample. */
  private double[] take(Pull<Item> items, int wanted, int partition, int side) {
    SplittableRandom random = new SplittableRandom(2L * partition + side);
    PriorityQueue<Kept> kept = new PriorityQueue<>(Comparator.comparingDouble(Kept::priority));
    // The greatest priority that is not kept.
    double threshold = 0;
    for (Item item = items.next(); item != null; item = items.next()) {
      double weight =
          1
              + (item.row.getSizeInBytes() + (item.wkb == null ? 0 : item.wkb.length))
                  / BYTES_PER_ROW;
      double priority = weight / (1 - random.nextDouble());
      if (priority > threshold) {
        Window window = item.window();
        Point point = withPoints && window != null ? Construct.pointOnSurface(window) : null;
        kept.add(
            new Kept(
                priority,
                weight,
                Sample.boxOf(window),
                window == null ? 0 : gaps.of(item.metres),
                point));
        threshold = kept.size() > wanted ? kept.remove().priority : threshold;
      }
    }
    DoubleBuffer numbers = DoubleBuffer.allocate(1 + kept.size() * Sample.NUMBERS).put(side);
    for (Kept each : kept) {
      double weight = Math.max(each.weight, threshold);
      Point point = each.point;
      numbers.put(
          Sample.numbers(
              each.box,
              each.gap,
              point == null ? Double.NaN : point.getX(),
              point == null ? Double.NaN : point.getY(),
              weight / each.weight,
              weight));
    }
    return numbers.array();
  }
}
