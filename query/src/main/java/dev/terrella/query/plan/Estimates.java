package dev.terrella.query.plan;

import dev.terrella.query.filter.PrimaryFilter;
import dev.terrella.query.question.Question;
import dev.terrella.query.table.EncodedShape;
import dev.terrella.query.table.ShapeTable;
import dev.terrella.query.table.Slots;
import dev.terrella.rtree.Node;

/** Guesses how much work a walk of the R-tree is, from a few of its nodes. */
public final class Estimates {
  /** Where more leaves of one parent pass than this, each is taken to pass whole. */
  private static final int FEW_LEAVES = 4;

  private static final int SAMPLES = 8;

  private static final double SEARCH_NANOS = 500;

  /** A large window yields whole subtrees, so it wins where it has more points than this. */
  private static final long LOOKUPS_PER_LARGE_WINDOW = 5000;

  private Estimates() {}

  /** Estimates the entries under a node that pass a filter, from the nodes above the leaves. */
  static long candidates(PrimaryFilter filter, ShapeTable table, Node node) {
    long slots = filter.match(node);
    if (node.level() == 0) {
      return Slots.count(slots);
    }
    boolean many = node.level() == 1 && Slots.count(slots) > FEW_LEAVES;
    long estimate = 0;
    for (long rest = slots; rest != Slots.NONE; rest = Slots.withoutFirst(rest)) {
      int slot = Slots.first(rest);
      estimate += many ? node.total(slot) : candidates(filter, table, table.tree.child(node, slot));
    }
    return estimate;
  }

  /**
   * Tells which of two layers gives a join its windows. Each window costs a search, so it is the
   * one with fewer candidates, unless they are mere points. But points are looked up in the cells
   * of a layer of large shapes for less than it costs to prepare those.
   */
  public static boolean makesBetterWindows(
      ShapeTable one, long oneCount, ShapeTable other, long otherCount, Question question) {
    if (PointSearch.suits(question) && isLookedUp(one, oneCount, other, otherCount)) {
      return true;
    } else if (PointSearch.suits(question) && isLookedUp(other, otherCount, one, oneCount)) {
      return false;
    }
    return oneCount * (1 + sampled(one, EncodedShape.POINT))
        < otherCount * (1 + sampled(other, EncodedShape.POINT));
  }

  private static boolean isLookedUp(
      ShapeTable points, long pointCount, ShapeTable shapes, long shapeCount) {
    return pointCount < shapeCount * LOOKUPS_PER_LARGE_WINDOW
        && sampled(points, EncodedShape.POINT) == SAMPLES
        && sampled(shapes, EncodedShape.LARGE) >= SAMPLES / 4;
  }

  /**
   * Tells whether the features that meet a condition should be gathered into a tree of their own,
   * before so many searches. A search for the nearest goes on until it finds some, so for each that
   * the condition rejects, it may have to look at every feature.
   */
  public static boolean paysToGather(AccessPath path, long searches, boolean nearest) {
    return path.nanos() <= searches * (nearest ? 100 : 1) * SEARCH_NANOS;
  }

  /** Counts the entries with a flag, of {@link #SAMPLES} that are spread over a tree. */
  private static int sampled(ShapeTable table, int flag) {
    if (table.tree.isEmpty()) {
      return 0;
    }
    Node root = table.tree.root();
    int found = 0;
    for (int i = 0; i < SAMPLES; i++) {
      Node node = root;
      while (node.level() > 0) {
        node = table.tree.child(node, i * node.size() / SAMPLES);
      }
      found += ShapeTable.has(node, i * node.size() / SAMPLES, flag) ? 1 : 0;
    }
    return found;
  }
}
