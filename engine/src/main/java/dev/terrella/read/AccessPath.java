package dev.terrella.read;

import dev.terrella.index.IndexLookup;
import dev.terrella.index.PropertyIndexes;
import dev.terrella.layer.LayerState;
import dev.terrella.query.plan.Planner;
import dev.terrella.query.question.Strategy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The choice between the R-tree and a property index, with its reasons. */
final class AccessPath {
  private static final AccessPath TREE = new AccessPath(null, List.of());

  /** Reading the properties of this many candidates is as quick as asking an index. */
  private static final int FEW_CANDIDATES = 32;

  /** A hit of an index is fetched by id and tested exactly, which costs this many candidates. */
  private static final int CANDIDATES_PER_HIT = 8;

  /** The records that an index gave, or null for the R-tree. */
  final long @Nullable [] records;

  final List<String> reasons;

  private AccessPath(long @Nullable [] records, List<String> reasons) {
    this.records = records;
    this.reasons = reasons;
  }

  static AccessPath choose(
      PropertyIndexes indexes, LayerState layer, QuerySpec query, Planner planner) {
    if (query.where().terms().isEmpty()) {
      return TREE;
    }
    long candidates = planner.estimateCandidates();
    String tree = "access: the R-tree, with about " + candidates + " candidates";
    if (candidates <= FEW_CANDIDATES || query.strategy() == Strategy.BOXES_ONLY) {
      String reason = candidates <= FEW_CANDIDATES ? "too few for an index" : "only it has boxes";
      return new AccessPath(null, List.of(tree + ": " + reason));
    }
    List<String> reasons = new ArrayList<>();
    IndexLookup.Hits best = null;
    String bestProperty = "";
    for (Where.Term term : query.where().terms()) {
      IndexLookup lookup = indexes.lookup(layer, term.property(), term.keys(), candidates);
      if (lookup instanceof IndexLookup.Unavailable unavailable) {
        reasons.add("where " + term.wording() + ": scanned, as " + unavailable.reason());
      } else if (lookup instanceof IndexLookup.Hits hits) {
        reasons.add(
            "where " + term.wording() + ": about " + hits.estimate() + " hits in its index");
        if (best == null || hits.estimate() < best.estimate()) {
          best = hits;
          bestProperty = term.property();
        }
      }
    }
    if (best == null || best.estimate() * CANDIDATES_PER_HIT > candidates) {
      reasons.add(tree);
      return new AccessPath(null, reasons);
    }
    reasons.add(
        "access: the property index on "
            + bestProperty
            + ", as the R-tree has about "
            + candidates
            + " candidates");
    return new AccessPath(best.records(), reasons);
  }
}
