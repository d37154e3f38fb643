package dev.terrella;

import dev.terrella.query.Planner;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The choice between the R-tree and a property index, with its reasons. */
final class AccessPath {
  private static final AccessPath TREE = new AccessPath(null, List.of());

  /** The records that an index gave, or null for the R-tree. */
  final long @Nullable [] records;

  final List<String> reasons;

  private AccessPath(long @Nullable [] records, List<String> reasons) {
    this.records = records;
    this.reasons = reasons;
  }

  static AccessPath choose(Database database, LayerState layer, Query query, Planner planner) {
    return TREE;
  }
}
