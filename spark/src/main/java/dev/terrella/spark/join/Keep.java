package dev.terrella.spark.join;

import org.apache.spark.sql.catalyst.plans.ExistenceJoin;
import org.apache.spark.sql.catalyst.plans.FullOuter$;
import org.apache.spark.sql.catalyst.plans.InnerLike;
import org.apache.spark.sql.catalyst.plans.JoinType;
import org.apache.spark.sql.catalyst.plans.LeftAnti$;
import org.apache.spark.sql.catalyst.plans.LeftOuter$;
import org.apache.spark.sql.catalyst.plans.LeftSemi$;
import org.apache.spark.sql.catalyst.plans.RightOuter$;
import org.jspecify.annotations.Nullable;

/** Which rows a probe gives. */
enum Keep {
  PAIRS,
  PAIRS_OR_ALONE,
  IF_MATCHED,
  IF_UNMATCHED,
  /** Itself, with whether it has a partner. */
  FLAGGED;

  /** A full join then needs a second pass, for the other side's rows. Null for an unknown type. */
  static @Nullable Keep of(JoinType type) {
    if (type instanceof InnerLike) {
      return PAIRS;
    } else if (type instanceof LeftOuter$
        || type instanceof RightOuter$
        || type instanceof FullOuter$) {
      return PAIRS_OR_ALONE;
    } else if (type instanceof LeftSemi$) {
      return IF_MATCHED;
    }
    return type instanceof LeftAnti$
        ? IF_UNMATCHED
        : type instanceof ExistenceJoin ? FLAGGED : null;
  }

  boolean givesPairs() {
    return this == PAIRS || this == PAIRS_OR_ALONE;
  }

  boolean givesAlone(boolean matched) {
    return this == FLAGGED
        || (matched ? this == IF_MATCHED : this == PAIRS_OR_ALONE || this == IF_UNMATCHED);
  }
}
