package dev.terrella.sql.run;

import java.util.List;
import java.util.Set;

/** What a call does. */
public interface Operator {
  /** Returns its name in lower case. */
  String word();

  /** Makes ready for a run, given its operands. */
  Evaluator bind(Expr.Call call, Evaluator[] operands, Run run);

  /** Words a call for EXPLAIN. */
  String describe(Expr.Call call);

  /** Returns a subquery's plan. */
  default List<Step> steps() {
    return List.of();
  }

  /** Returns the outer values that it reads by itself, and not through its operands. */
  default Set<Expr.Slot> outer() {
    return Set.of();
  }
}
