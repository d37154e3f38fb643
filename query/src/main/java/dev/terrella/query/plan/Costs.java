package dev.terrella.query.plan;

import dev.terrella.query.access.Source;
import dev.terrella.query.condition.Evaluator;
import dev.terrella.query.condition.Term;
import dev.terrella.query.condition.Terms;

/**
 * What each way to a layer's features costs, in nanoseconds. Only the ratios matter. They are those
 * of a warm file, and the benchmark's section on conditions shows how well they choose.
 */
final class Costs {
  /** One entry of a leaf, of the R-tree and of an ordered index. */
  private static final double TREE_ENTRY = 4;

  private static final double INDEX_ENTRY = 10;

  /** One hit of a hash index, which is fetched by its id and checked. */
  private static final double HASH_HIT = 450;

  /** Reaching a record that follows the last one in the file, and one that lies anywhere. */
  private static final double NEXT_RECORD = 35;

  private static final double ANY_RECORD = 200;

  private static final double TERM = 8;

  /** An exact test of a point, and how much each doubling of the vertices adds. */
  private static final double SHAPE_TEST = 150;

  /** The share of the R-tree's candidates that circles leave to the exact filter. */
  private static final double SHARE_UNSURE = 0.1;

  /** Making one feature's sort key, and keeping it among a few or among all. */
  private static final double RANK = 50;

  private static final double SORT = 350;

  /** Noting that a side of an OR has given a feature. */
  private static final double REMEMBER = 40;

  /** Taking one box from a nearest search's queue. */
  private static final double NEAREST_ENTRY = 90;

  private final double shapeTest;
  private final boolean readsResults;

  Costs(Source source, boolean readsResults) {
    this.readsResults = readsResults;
    double meanVertices = Math.max(1, (double) source.vertices() / Math.max(1, source.features()));
    shapeTest = SHAPE_TEST * (1 + Math.log(meanVertices) / Math.log(2));
  }

  double tree(long candidates, Term rest) {
    return candidates * (TREE_ENTRY + SHARE_UNSURE * shapeTest + test(rest, NEXT_RECORD));
  }

  double scan(long features, Term rest) {
    return features * (TREE_ENTRY + test(rest, NEXT_RECORD));
  }

  double orderedIndex(long entries, Term rest) {
    return entries * (INDEX_ENTRY + test(rest, ANY_RECORD));
  }

  double hashIndex(long hits, Term rest) {
    return hits * (HASH_HIT + test(rest, 0));
  }

  double union(long features, Term rest) {
    return features * (REMEMBER + test(rest, NEXT_RECORD));
  }

  double nearest(long entries, Term rest) {
    return entries * (NEAREST_ENTRY + test(rest, 2 * NEXT_RECORD));
  }

  /** Returns the cost of ordering some features by a key, of which the first few are wanted. */
  double sort(long features, Term key, long wanted) {
    double ranking = RANK + (Evaluator.needsShape(key) ? 2 * shapeTest : 0);
    return features * ranking + Math.min(features, wanted) * SORT;
  }

  private double test(Term rest, double reach) {
    if (Terms.isTrue(rest)) {
      return readsResults ? reach : 0;
    }
    double cheap = 0;
    double dear = 0;
    for (Term part : Terms.conjuncts(rest)) {
      if (Evaluator.needsShape(part)) {
        dear += shapeTest * Terms.disjuncts(part).size();
      } else {
        cheap += TERM * (part instanceof Term.Call call ? call.size() : 1);
      }
    }
    // Cheap tests come first, and are taken to spare half of the dear ones.
    return reach + cheap + (cheap > 0 ? dear / 2 : dear);
  }
}
