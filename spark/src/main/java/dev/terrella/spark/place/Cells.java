package dev.terrella.spark.place;

import dev.terrella.GlobeBox;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cuts the space around the globe into cells of about equal work, by planes across its three axes.
 * They leave no gap, so a sample decides only how even the work is, never the answer. A crowd on
 * one spot, which no plane divides, gets several cells: one side is dealt among them, and the other
 * goes to all.
 */
public final class Cells implements Serializable {
  /** Keeps a task's sort, and a part that is written, to about 100 MB. */
  private static final double MOST_WEIGHT = 1e6;

  /** Less work than this is not worth a task and a database. */
  private static final double LEAST_WEIGHT = 5e4;

  private static final int MOST_CELLS = 1 << 20;

  /** About 60 cm. Closer shapes are on one spot. */
  private static final double SPOT = 1e-7;

  private static final GlobeBox SPACE = new GlobeBox(-2, -2, -2, 2, 2, 2);

  private sealed interface Node extends Serializable {}

  private record Cut(int axis, double at, Node low, Node high) implements Node {}

  private static final class Leaf implements Node {
    final double[] sides;
    final int first;
    final int count;
    final int dealtSide;

    Leaf(double[] sides, int first, int count, int dealtSide) {
      this.sides = sides;
      this.first = first;
      this.count = count;
      this.dealtSide = dealtSide;
    }

    GlobeBox box() {
      return new GlobeBox(sides[0], sides[1], sides[2], sides[3], sides[4], sides[5]);
    }
  }

  private final Node root;
  private int count;
  private boolean hasCrowd;

  private Cells(List<Sample> samples, double wanted) {
    double[] sides =
        IntStream.range(0, 6).mapToDouble(i -> i < 3 ? min(SPACE, i) : max(SPACE, i - 3)).toArray();
    root =
        divide(new ArrayList<>(samples), sides, weightOf(samples) / Math.min(wanted, MOST_CELLS));
  }

  /** Makes about so many cells. */
  public static Cells about(int count, List<Sample> samples) {
    return new Cells(samples, count);
  }

  /** Makes about two cells for each core, unless they would be too small or too large. */
  public static Cells forCores(int cores, List<Sample> samples) {
    double weight = weightOf(samples);
    return new Cells(
        samples,
        Math.ceil(Math.max(weight / MOST_WEIGHT, Math.min(2.0 * cores, weight / LEAST_WEIGHT))));
  }

  private static double weightOf(List<Sample> samples) {
    return samples.stream().mapToDouble(sample -> sample.weight).sum();
  }

  private Node divide(List<Sample> samples, double[] sides, double cellWeight) {
    double weight = weightOf(samples);
    int cells = (int) Math.round(weight / cellWeight);
    if (cells <= 1) {
      return new Leaf(sides, count++, 1, 0);
    }
    int axis = widest(samples);
    if (axis < 0) {
      return crowd(samples, sides, cells);
    }
    samples.sort(Comparator.comparingDouble(sample -> sample.centre(axis)));
    int split = split(samples, axis, weight * Math.floor(cells / 2.0) / cells);
    double at = (samples.get(split - 1).centre(axis) + samples.get(split).centre(axis)) / 2;
    double[] low = sides.clone();
    double[] high = sides.clone();
    low[axis + 3] = at;
    high[axis] = at;
    return new Cut(
        axis,
        at,
        divide(samples.subList(0, split), low, cellWeight),
        divide(samples.subList(split, samples.size()), high, cellWeight));
  }

  /** Returns the axis along which the samples spread the most, or -1 if they are on one spot. */
  private static int widest(List<Sample> samples) {
    int widest = -1;
    double most = SPOT;
    for (int axis = 0; axis < 3; axis++) {
      int along = axis;
      DoubleSummaryStatistics range =
          samples.stream().mapToDouble(sample -> sample.centre(along)).summaryStatistics();
      if (range.getMax() - range.getMin() > most) {
        most = range.getMax() - range.getMin();
        widest = axis;
      }
    }
    return widest;
  }

  /** Returns the place between two unequal samples that has most nearly a weight before it. */
  private static int split(List<Sample> sorted, int axis, double wanted) {
    int best = 1;
    double least = Double.POSITIVE_INFINITY;
    double before = 0;
    for (int i = 1; i < sorted.size(); i++) {
      before += sorted.get(i - 1).weight;
      if (sorted.get(i).centre(axis) > sorted.get(i - 1).centre(axis)
          && Math.abs(before - wanted) < least) {
        least = Math.abs(before - wanted);
        best = i;
      }
    }
    return best;
  }

  private Leaf crowd(List<Sample> samples, double[] sides, int cells) {
    double[] rows = new double[2];
    samples.forEach(sample -> rows[sample.side] += sample.rows);
    int dealt = rows[0] >= rows[1] ? 0 : 1;
    Leaf leaf = new Leaf(sides, count, (int) Math.max(1, Math.min(cells, rows[dealt])), dealt);
    count += leaf.count;
    hasCrowd |= leaf.count > 1;
    return leaf;
  }

  public int count() {
    return count;
  }

  /** Tells whether an item's serial may decide its cell. */
  boolean hasCrowd() {
    return hasCrowd;
  }

  /**
   * Returns the cells of an item, in order. It shares one with each item of the other side whose
   * box is within the gap.
   */
  public int[] touching(GlobeBox box, double gap, int side, long serial) {
    List<Leaf> leaves = new ArrayList<>(2);
    collect(root, box, gap, leaves);
    int size = 0;
    for (Leaf leaf : leaves) {
      size += leaf.dealtSide == side ? 1 : leaf.count;
    }
    int[] cells = new int[size];
    int at = 0;
    for (Leaf leaf : leaves) {
      if (leaf.dealtSide == side) {
        cells[at++] = leaf.first + Math.floorMod(Items.turnOf(serial), leaf.count);
      } else {
        for (int i = 0; i < leaf.count; i++) {
          cells[at++] = leaf.first + i;
        }
      }
    }
    return cells;
  }

  /** Returns one cell for an item of the first side, by the centre of its box. */
  public int home(GlobeBox box, long serial) {
    double x = (box.minX() + box.maxX()) / 2;
    double y = (box.minY() + box.maxY()) / 2;
    double z = (box.minZ() + box.maxZ()) / 2;
    return touching(new GlobeBox(x, y, z, x, y, z), 0, 0, serial)[0];
  }

  private static void collect(Node node, GlobeBox box, double gap, List<Leaf> into) {
    if (node instanceof Cut cut) {
      if (min(box, cut.axis) - gap <= cut.at) {
        collect(cut.low, box, gap, into);
      }
      if (max(box, cut.axis) + gap >= cut.at) {
        collect(cut.high, box, gap, into);
      }
    } else if (node instanceof Leaf leaf && (gap == 0 || leaf.box().gapTo(box) <= gap)) {
      into.add(leaf);
    }
  }

  static double min(GlobeBox box, int axis) {
    return axis == 0 ? box.minX() : axis == 1 ? box.minY() : box.minZ();
  }

  static double max(GlobeBox box, int axis) {
    return axis == 0 ? box.maxX() : axis == 1 ? box.maxY() : box.maxZ();
  }
}
