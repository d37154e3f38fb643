package dev.terrella.sql.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A step of a plan. A plan is immutable, and serves any number of runs.
 *
 * <p>The inner side of a join, and a subquery, are opened again for each outer row, whose values
 * they read from slots. So every join is a loop, and what makes one fast is how its inner side is
 * found.
 */
public interface Step {
  /** Makes ready for a run. The supplier starts the rows afresh, with what the slots hold then. */
  Supplier<Rows> bind(Run run);

  /** Returns the number of columns. Those that nothing reads are left null. */
  int width();

  /** Returns its line of EXPLAIN. */
  String describe();

  default List<Step> inputs() {
    return List.of();
  }

  default List<Expr> expressions() {
    return List.of();
  }

  /** Returns the slots that it fills for its inputs. */
  default List<Expr.Slot> filled() {
    return List.of();
  }

  /** Returns the outer values that it reads. If there are none, its rows are the same each time. */
  default Set<Expr.Slot> outer() {
    Set<Expr.Slot> slots = new LinkedHashSet<>();
    inputs().forEach(input -> slots.addAll(input.outer()));
    expressions().forEach(expression -> slots.addAll(expression.outer()));
    filled().forEach(slots::remove);
    return slots;
  }

  /** Returns the lines of EXPLAIN. */
  default List<String> explain() {
    List<Step> below = new ArrayList<>(inputs());
    expressions().stream()
        .flatMap(Expr::parts)
        .forEach(
            part -> {
              if (part instanceof Expr.Call call) {
                below.addAll(call.operator().steps());
              }
            });
    List<String> lines = new ArrayList<>(List.of(describe()));
    below.forEach(step -> step.explain().forEach(line -> lines.add("  " + line)));
    return lines;
  }
}
