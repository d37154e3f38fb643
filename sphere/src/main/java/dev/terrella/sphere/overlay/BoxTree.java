package dev.terrella.sphere.overlay;

import dev.terrella.sphere.exact.Vertex;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the arcs that come near one another, among those of one construction. It halves space down
 * to short runs of consecutive arcs, each in a 3-D box, and is thrown away with the construction.
 */
public final class BoxTree {
  /** Receives two arcs whose boxes meet. */
  public interface Pairs {
    void meet(int one, int other);
  }

  private static final int SIDES = 6;
  private static final int RUN = 8;

  /**
   * Below this depth, runs are halved by number, so that no spacing of them overflows the stack.
   */
  private static final int DEEPEST_BY_PLACE = 64;

  private final double[] arcs;
  private final boolean[] fresh;
  private int[] runStarts;
  private int arcCount;
  private int runCount;
  private @Nullable Vertex lastEnd;

  private double[] nodes = {};

  /** A node's second child, or the complement of a leaf's run. The first child is the next node. */
  private int[] links = {};

  private boolean[] freshNodes = {};
  private int nodeCount;

  public BoxTree(int size) {
    arcs = new double[SIDES * size];
    fresh = new boolean[size];
    runStarts = new int[size / RUN + 4];
  }

  /** Adds the next arc, with a margin. Two arcs are paired only if one of them is fresh. */
  public void add(Vertex a, Vertex b, double marginChord, boolean isFresh) {
    if (lastEnd == null || !lastEnd.sameAs(a) || arcCount - runStarts[runCount - 1] == RUN) {
      if (runCount + 1 == runStarts.length) {
        runStarts = Arrays.copyOf(runStarts, 2 * runStarts.length);
      }
      runStarts[runCount++] = arcCount;
    }
    lastEnd = b;
    box(a, b, marginChord, arcs, SIDES * arcCount);
    fresh[arcCount++] = isFresh;
  }

  /** An arc rises above its chord c by 1 - sqrt(1 - c²/4), which is at most c²/8 + c⁴/32. */
  private static void box(Vertex a, Vertex b, double marginChord, double[] boxes, int at) {
    double squared = a.chordSquared(b.x, b.y, b.z);
    double margin = marginChord + squared * (0.125 + squared / 32);
    boxes[at] = Math.min(a.x, b.x) - margin;
    boxes[at + 1] = Math.min(a.y, b.y) - margin;
    boxes[at + 2] = Math.min(a.z, b.z) - margin;
    boxes[at + 3] = Math.max(a.x, b.x) + margin;
    boxes[at + 4] = Math.max(a.y, b.y) + margin;
    boxes[at + 5] = Math.max(a.z, b.z) + margin;
  }

  /** Builds the tree, once every arc is added, and reports each pair once. */
  public void pair(Pairs pairs) {
    if (runCount == 0) {
      return;
    }
    runStarts[runCount] = arcCount;
    nodes = new double[SIDES * 2 * runCount];
    links = new int[2 * runCount];
    freshNodes = new boolean[2 * runCount];
    int[] order = new int[runCount];
    double[] places = new double[3 * runCount];
    for (int run = 0; run < runCount; run++) {
      order[run] = run;
      int middle = SIDES * ((runStarts[run] + runStarts[run + 1]) >>> 1);
      for (int axis = 0; axis < 3; axis++) {
        places[3 * run + axis] = arcs[middle + axis] + arcs[middle + 3 + axis];
      }
    }
    build(order, places, 0, runCount, 0);
    within(0, pairs);
  }

  private int build(int[] order, double[] places, int from, int to, int depth) {
    int node = nodeCount++;
    if (to - from == 1) {
      int run = order[from];
      links[node] = ~run;
      System.arraycopy(arcs, SIDES * runStarts[run], nodes, SIDES * node, SIDES);
      for (int arc = runStarts[run]; arc < runStarts[run + 1]; arc++) {
        widen(node, arcs, arc);
        freshNodes[node] |= fresh[arc];
      }
      return node;
    }
    int middle = depth < DEEPEST_BY_PLACE && to - from > 2 ? divide(order, places, from, to) : from;
    if (middle == from || middle == to) {
      middle = (from + to) >>> 1;
    }
    int first = build(order, places, from, middle, depth + 1);
    int second = build(order, places, middle, to, depth + 1);
    links[node] = second;
    System.arraycopy(nodes, SIDES * first, nodes, SIDES * node, SIDES);
    widen(node, nodes, second);
    freshNodes[node] = freshNodes[first] || freshNodes[second];
    return node;
  }

  /** Parts some runs at the middle of the axis that a sample of them is longest on. */
  private static int divide(int[] order, double[] places, int from, int to) {
    int axis = 0;
    double longest = -1;
    double cut = 0;
    for (int tried = 0, step = 1 + (to - from) / 16; tried < 3; tried++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i += step) {
        least = Math.min(least, places[3 * order[i] + tried]);
        most = Math.max(most, places[3 * order[i] + tried]);
      }
      if (most - least > longest) {
        longest = most - least;
        axis = tried;
        cut = (least + most) / 2;
      }
    }
    int middle = from;
    for (int i = from; i < to; i++) {
      int run = order[i];
      if (places[3 * run + axis] < cut) {
        order[i] = order[middle];
        order[middle++] = run;
      }
    }
    return middle;
  }

  private void widen(int node, double[] boxes, int box) {
    for (int axis = 0, at = SIDES * node, other = SIDES * box; axis < 3; axis++, at++, other++) {
      nodes[at] = Math.min(nodes[at], boxes[other]);
      nodes[at + 3] = Math.max(nodes[at + 3], boxes[other + 3]);
    }
  }

  private static boolean meet(double[] boxes, int box, double[] others, int other) {
    int i = SIDES * box;
    int j = SIDES * other;
    return boxes[i] <= others[j + 3]
        && others[j] <= boxes[i + 3]
        && boxes[i + 1] <= others[j + 4]
        && others[j + 1] <= boxes[i + 4]
        && boxes[i + 2] <= others[j + 5]
        && others[j + 2] <= boxes[i + 5];
  }

  private void within(int node, Pairs pairs) {
    if (!freshNodes[node]) {
      return;
    }
    if (links[node] >= 0) {
      within(node + 1, pairs);
      within(links[node], pairs);
      between(node + 1, links[node], pairs);
      return;
    }
    int end = runStarts[~links[node] + 1];
    for (int arc = runStarts[~links[node]]; arc < end; arc++) {
      against(arc, arc + 1, end, pairs);
    }
  }

  private void between(int one, int other, Pairs pairs) {
    if (!(freshNodes[one] || freshNodes[other]) || !meet(nodes, one, nodes, other)) {
      return;
    }
    if (links[one] >= 0 && (links[other] < 0 || size(one) > size(other))) {
      between(one + 1, other, pairs);
      between(links[one], other, pairs);
    } else if (links[other] >= 0) {
      between(one, other + 1, pairs);
      between(one, links[other], pairs);
    } else {
      for (int arc = runStarts[~links[one]]; arc < runStarts[~links[one] + 1]; arc++) {
        if ((fresh[arc] || freshNodes[other]) && meet(arcs, arc, nodes, other)) {
          against(arc, runStarts[~links[other]], runStarts[~links[other] + 1], pairs);
        }
      }
    }
  }

  private double size(int node) {
    int at = SIDES * node;
    return nodes[at + 3]
        - nodes[at]
        + nodes[at + 4]
        - nodes[at + 1]
        + nodes[at + 5]
        - nodes[at + 2];
  }

  private void against(int arc, int from, int to, Pairs pairs) {
    for (int other = from; other < to; other++) {
      if ((fresh[arc] || fresh[other]) && meet(arcs, arc, arcs, other)) {
        pairs.meet(arc, other);
      }
    }
  }

  /** Tests the arcs that may be near another, once they are paired. Tells whether all passed. */
  boolean allNear(Vertex a, Vertex b, double marginChord, IntPredicate test) {
    double[] box = new double[SIDES];
    box(a, b, marginChord, box, 0);
    return allNear(0, box, test);
  }

  private boolean allNear(int node, double[] box, IntPredicate test) {
    if (!meet(nodes, node, box, 0)) {
      return true;
    }
    if (links[node] >= 0) {
      return allNear(node + 1, box, test) && allNear(links[node], box, test);
    }
    for (int arc = runStarts[~links[node]]; arc < runStarts[~links[node] + 1]; arc++) {
      if (meet(arcs, arc, box, 0) && !test.test(arc)) {
        return false;
      }
    }
    return true;
  }
}
