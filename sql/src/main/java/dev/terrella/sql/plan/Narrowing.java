package dev.terrella.sql.plan;

import dev.terrella.sql.pushed.Scan;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Step;
import dev.terrella.sql.step.Filter;
import dev.terrella.sql.step.Project;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Looks through the steps that only choose rows and columns. */
final class Narrowing {
  private Narrowing() {}

  static Step source(Step step) {
    return step instanceof Project || step instanceof Filter ? source(step.inputs().get(0)) : step;
  }

  /** Puts null in the place of each value that is not needed. */
  static List<Expr> only(List<Expr> values, BitSet needed) {
    return IntStream.range(0, values.size())
        .mapToObj(i -> needed.get(i) ? values.get(i) : Expr.Constant.NULL)
        .toList();
  }

  /** Stops reading and working out what has ceased to be needed. */
  static Step to(BitSet needed, Step step) {
    if (step instanceof Project project) {
      List<Expr> values = only(project.values(), needed);
      return new Project(to(Expr.columnsOf(values), project.input()), values);
    } else if (step instanceof Filter filter) {
      return new Filter(
          to(Request.with(needed, filter.conditions()), filter.input()), filter.conditions());
    }
    return step instanceof Scan scan ? scan.reading(needed.get(0, scan.width())) : step;
  }
}
