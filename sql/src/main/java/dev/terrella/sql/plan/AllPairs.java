package dev.terrella.sql.plan;

import dev.terrella.sql.pushed.Scan;
import dev.terrella.sql.pushed.ShapeLookup;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Range;
import dev.terrella.sql.run.Step;
import dev.terrella.sql.step.Filter;
import dev.terrella.sql.step.Group;
import dev.terrella.sql.step.HashLookup;
import dev.terrella.sql.step.Loop;
import dev.terrella.sql.step.Project;
import dev.terrella.sql.step.Sort;
import dev.terrella.sql.step.Windowed;
import dev.terrella.sql.value.SqlType;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds where a finished plan relates the shapes of two tables that no condition joins. */
final class AllPairs {
  private AllPairs() {}

  /** Gives each call that is worked out for every pair of rows. */
  static void find(Step step, Consumer<Expr> found) {
    for (Expr part : step.expressions().stream().flatMap(Expr::parts).toList()) {
      List<Expr> shapes =
          part.operands().stream().filter(operand -> operand.type() == SqlType.GEOGRAPHY).toList();
      if (shapes.size() > 1
          && step.inputs().size() == 1
          && pairsAll(step.inputs().get(0), shapes.get(0), shapes.get(1))) {
        found.accept(part);
      }
      if (part instanceof Expr.Call call) {
        call.operator().steps().forEach(inner -> find(inner, found));
      }
    }
    step.inputs().forEach(input -> find(input, found));
  }

  private static boolean pairsAll(Step rows, Expr one, Expr other) {
    if (one.columns().isEmpty() || other.columns().isEmpty()) {
      boolean ofOuterRow =
          Stream.of(one, other)
              .anyMatch(shape -> shape.columns().isEmpty() && !shape.outer().isEmpty());
      return ofOuterRow
          && !Expr.columnsOf(List.of(one, other)).isEmpty()
          && isMany(rows)
          && Narrowing.source(rows).outer().isEmpty()
          && !(rows instanceof HashLookup || rows instanceof ShapeLookup);
    } else if (rows instanceof Project project) {
      return pairsAll(project.input(), project.beneath(one), project.beneath(other));
    } else if (rows instanceof Filter || rows instanceof Windowed) {
      return Expr.columnsOf(List.of(one, other)).length() <= rows.inputs().get(0).width()
          && pairsAll(rows.inputs().get(0), one, other);
    }
    if (!(rows instanceof Loop loop)) {
      return false;
    }
    BitSet outer = Request.range(0, loop.outerSide().width());
    if (Request.within(one, outer) && Request.within(other, outer)) {
      return pairsAll(loop.outerSide(), one, other);
    }
    return Request.within(one, outer) != Request.within(other, outer)
        && Collections.disjoint(loop.innerSide().outer(), loop.slots())
        && isMany(loop.outerSide())
        && isMany(loop.innerSide());
  }

  /** What is chosen by a name or a limit is taken to be few. */
  private static boolean isMany(Step step) {
    if (step instanceof Scan scan) {
      return scan.table().size() > 1
          && scan.range().equals(Range.ALL)
          && scan.conditions().stream().noneMatch(each -> each.calls("=") || each.calls("in"));
    }
    boolean few =
        (step instanceof Group group && group.keys().isEmpty())
            || (step instanceof Sort sort && !sort.range().equals(Range.ALL));
    return !few && step.inputs().stream().anyMatch(AllPairs::isMany);
  }
}
