package dev.terrella.spark.bridge;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.And;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.jspecify.annotations.Nullable;

/** A condition as the parts that must all be true. */
public final class Conjuncts {
  private Conjuncts() {}

  public static List<Expression> of(Expression condition) {
    return condition instanceof And both
        ? Scala.concat(of(both.left()), of(both.right()))
        : new ArrayList<>(List.of(condition));
  }

  /** Returns null for none. */
  public static @Nullable Expression all(List<Expression> parts) {
    return parts.stream().reduce(And::new).orElse(null);
  }

  public static LogicalPlan filter(List<Expression> parts, LogicalPlan rows) {
    return parts.isEmpty() ? rows : new Filter(all(parts), rows);
  }
}
