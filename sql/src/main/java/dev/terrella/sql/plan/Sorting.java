package dev.terrella.sql.plan;

import dev.terrella.sql.pushed.Conditions;
import dev.terrella.sql.pushed.Scan;
import dev.terrella.sql.pushed.Spatial;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Range;
import dev.terrella.sql.run.SortKey;
import dev.terrella.sql.run.Step;
import dev.terrella.sql.step.Filter;
import dev.terrella.sql.step.Project;
import dev.terrella.sql.step.Sort;
import dev.terrella.sql.value.SqlType;
import java.util.BitSet;
import java.util.List;
import org.apache.calcite.rel.RelCollation;
import org.apache.calcite.rel.RelFieldCollation;
import org.apache.calcite.rex.RexCall;
import org.apache.calcite.rex.RexUtil;
import org.jspecify.annotations.Nullable;

/** Plans ORDER BY, OFFSET and LIMIT. The engine does them for a table, and so finds the nearest. */
final class Sorting {
  static final Range FIRST = new Range(Expr.Constant.NULL, new Expr.Constant(1L, SqlType.BIGINT));

  private final Planner planner;

  Sorting(Planner planner) {
    this.planner = planner;
  }

  static List<SortKey> keys(RelCollation order, List<Expr> columns) {
    return order.getFieldCollations().stream()
        .map(
            key ->
                new SortKey(
                    columns.get(key.getFieldIndex()),
                    key.direction.isDescending(),
                    key.nullDirection == RelFieldCollation.NullDirection.UNSPECIFIED
                        ? key.direction.isDescending()
                        : key.nullDirection == RelFieldCollation.NullDirection.FIRST))
        .toList();
  }

  /** Returns a step with a row if another has one. Its columns mean nothing. */
  static Step firstOnly(Step step) {
    Step rows = step instanceof Project project ? project.input() : step;
    return rows instanceof Scan scan && scan.isPlain() ? scan.ordered(List.of(), FIRST) : rows;
  }

  Step plan(org.apache.calcite.rel.core.Sort rel, Request request) {
    List<SortKey> keys = keys(rel.getCollation(), Translator.columns(rel.getInput()));
    Range range =
        new Range(planner.translator.count(rel.offset), planner.translator.count(rel.fetch));
    BitSet read = Request.with(request.needed(), SortKey.values(keys));
    Step input =
        planner.plan(
            rel.getInput(), new Request(List.of(), read, request.repeats(), isNearest(rel)));
    Step pushed = planner.pushesDown ? pushed(input, keys, range) : null;
    return pushed == null ? sorted(input, keys, range) : Narrowing.to(request.needed(), pushed);
  }

  /** With a limit, what is not a key is worked out only for the rows that are left. */
  private static Step sorted(Step input, List<SortKey> keys, Range range) {
    if (input instanceof Project project
        && !range.equals(Range.ALL)
        && project.values().stream().noneMatch(Expr::isVolatile)) {
      return Project.of(
          new Sort(
              project.input(),
              keys.stream().map(key -> key.on(project.beneath(key.value()))).toList(),
              range),
          project.values());
    }
    return new Sort(input, keys, range);
  }

  /** Tells whether the first key is a distance from a shape of an outer row. */
  private static boolean isNearest(org.apache.calcite.rel.core.Sort rel) {
    List<RelFieldCollation> keys = rel.getCollation().getFieldCollations();
    return rel.fetch != null
        && !keys.isEmpty()
        && rel.getInput() instanceof org.apache.calcite.rel.core.Project project
        && project.getProjects().get(keys.get(0).getFieldIndex()) instanceof RexCall call
        && call.getOperator().getName().startsWith("st_distance")
        && RexUtil.containsCorrelation(call);
  }

  private static @Nullable Step pushed(Step step, List<SortKey> keys, Range range) {
    if (step instanceof Project project) {
      Step below =
          pushed(
              project.input(),
              keys.stream().map(key -> key.on(project.beneath(key.value()))).toList(),
              range);
      return below == null ? null : Project.of(below, project.values());
    } else if (step instanceof Filter filter && filter.input() instanceof Scan && !keys.isEmpty()) {
      // Only the nearest come one by one. Any other order would sort the rows that the filter
      // drops.
      Step below =
          Spatial.distance(keys.get(0).value()) == null
              ? null
              : pushed(filter.input(), keys, Range.ALL);
      return below == null
          ? null
          : new Sort(new Filter(below, filter.conditions()), List.of(), range);
    }
    return step instanceof Scan scan
            && scan.isPlain()
            && keys.stream().allMatch(new Conditions(scan.table())::orders)
        ? scan.ordered(keys, range)
        : null;
  }
}
