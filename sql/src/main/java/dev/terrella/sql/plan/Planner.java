package dev.terrella.sql.plan;

import static java.util.Objects.requireNonNull;

import dev.terrella.sql.calcite.Analysis;
import dev.terrella.sql.operator.Calls;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Step;
import dev.terrella.sql.step.Combination;
import dev.terrella.sql.step.Filter;
import dev.terrella.sql.step.Given;
import dev.terrella.sql.step.Project;
import dev.terrella.sql.step.Recursion;
import dev.terrella.sql.step.Unnest;
import dev.terrella.sql.table.Table;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.calcite.plan.RelOptTable;
import org.apache.calcite.rel.BiRel;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.core.Aggregate;
import org.apache.calcite.rel.core.Correlate;
import org.apache.calcite.rel.core.RepeatUnion;
import org.apache.calcite.rel.core.SetOp;
import org.apache.calcite.rel.core.TableScan;
import org.apache.calcite.rel.core.Uncollect;
import org.apache.calcite.rel.core.Values;
import org.apache.calcite.rex.RexNode;

/**
 * Plans each part of a query in one pass, which carries conditions and wanted columns down to the
 * tables.
 */
final class Planner {
  final boolean pushesDown;
  final Translator translator;
  final Finding access;
  private final Map<String, Expr.Slot> recursions = new HashMap<>();
  private int slots;

  Planner(Analysis query, int parameters, boolean pushesDown) {
    this.pushesDown = pushesDown;
    translator = new Translator(this, query);
    access = new Finding(pushesDown);
    slots = parameters;
  }

  int slots() {
    return slots;
  }

  Expr.Slot newSlot(SqlType type, String name) {
    return new Expr.Slot(slots++, type, name, true);
  }

  Step plan(RelNode rel, Request request) {
    Table table = Estimates.tableOf(rel);
    if (table != null) {
      return access.table(table, request);
    } else if (rel instanceof org.apache.calcite.rel.core.Filter filter) {
      List<Expr> own = Calls.conjuncts(translator.of(filter.getCondition(), filter, request));
      return filter(
          filter.getInput(),
          request.asking(Request.both(own, request.conditions()), request.needed()));
    } else if (rel instanceof org.apache.calcite.rel.core.Project project) {
      return project(project, request);
    } else if (rel instanceof org.apache.calcite.rel.core.Join || rel instanceof Correlate) {
      return new Joins(this).plan((BiRel) rel, request);
    }
    return access.filtered(whole(rel, request.only(request.read())), request.conditions());
  }

  /** Plans what no condition passes through. */
  private Step whole(RelNode rel, Request request) {
    if (rel instanceof Aggregate aggregate) {
      return new Grouping(this).plan(aggregate, request);
    } else if (rel instanceof org.apache.calcite.rel.core.Sort sort) {
      return new Sorting(this).plan(sort, request);
    } else if (rel instanceof Values values) {
      List<List<Expr>> rows =
          values.getTuples().stream()
              .map(row -> typed(row.stream().map(Translator::constant).toList(), rel))
              .toList();
      return new Given(rows, rel.getRowType().getFieldCount());
    } else if (rel instanceof SetOp set) {
      return new Combination(
          Combination.Kind.valueOf(set.kind.name()),
          set.all,
          set.getInputs().stream().map(input -> typed(input, rel, request)).toList());
    } else if (rel instanceof Uncollect arrays
        && arrays.getInput().getRowType().getFieldCount() == 1) {
      return new Unnest(
          plan(arrays.getInput(), Request.all(arrays.getInput(), request.repeats())),
          arrays.withOrdinality);
    } else if (rel instanceof RepeatUnion union) {
      return recursion(union, request);
    } else if (rel instanceof TableScan scan && recursions.containsKey(nameOf(scan.getTable()))) {
      return new Recursion.Recalled(
          requireNonNull(recursions.get(nameOf(scan.getTable()))),
          rel.getRowType().getFieldCount());
    }
    throw SqlError.State.UNSUPPORTED.error(
        "this form of query is not supported: " + rel.getRelTypeName());
  }

  private static String nameOf(RelOptTable table) {
    return String.join(".", table.getQualifiedName());
  }

  private Step recursion(RepeatUnion union, Request request) {
    RelNode seed = union.getSeedRel().getInput(0);
    RelNode next = union.getIterativeRel().getInput(0);
    String name = nameOf(requireNonNull(union.getSeedRel().getTable()));
    Step first = typed(seed, union, request);
    Expr.Slot last = newSlot(SqlType.NULL, name);
    recursions.put(name, last);
    return new Recursion(
        first,
        typed(next, union, new Request(List.of(), request.needed(), Estimates.MANY, false)),
        union.all,
        last);
  }

  /** Plans all of an input, with the types of what it is part of. */
  private Step typed(RelNode input, RelNode whole, Request request) {
    return Project.of(
        plan(input, Request.all(input, request.repeats())),
        typed(Translator.columns(input), whole));
  }

  private static List<Expr> typed(List<Expr> row, RelNode whole) {
    List<SqlType> types = Translator.types(whole);
    return IntStream.range(0, row.size())
        .mapToObj(i -> Calls.cast(row.get(i), types.get(i)))
        .toList();
  }

  /** What is random is tested on the finished rows, once for each. */
  private Step filter(RelNode input, Request request) {
    Map<Boolean, List<Expr>> random =
        request.conditions().stream().collect(Collectors.partitioningBy(Expr::isVolatile));
    List<Expr> last = requireNonNull(random.get(true));
    return Filter.of(
        plan(
            input,
            request.asking(
                requireNonNull(random.get(false)), Request.with(request.needed(), last))),
        last);
  }

  private Step project(org.apache.calcite.rel.core.Project rel, Request request) {
    BitSet read = request.read();
    Windowing windows = new Windowing(this, rel, request);
    List<Expr> values = new ArrayList<>();
    for (RexNode value : rel.getProjects()) {
      values.add(
          read.get(values.size())
              ? translator.of(value, rel, request, windows::columnOf)
              : Expr.Constant.NULL);
    }
    List<Expr> below = new ArrayList<>();
    List<Expr> above = new ArrayList<>();
    for (Expr condition : request.conditions()) {
      // What an outer row is matched with is worked out once, and then looked up.
      boolean stays =
          windows.isUsed()
              || condition.columns().stream()
                  .mapToObj(values::get)
                  .anyMatch(
                      value ->
                          value.isVolatile()
                              || (!condition.outer().isEmpty() && !(value instanceof Expr.Column)));
      (stays ? above : below)
          .add(stays ? condition : condition.replaceColumns(column -> values.get(column.index())));
    }
    List<Expr> kept = Narrowing.only(values, Request.with(request.needed(), above));
    BitSet needed =
        Expr.columnsOf(Request.both(kept, windows.expressions()))
            .get(0, rel.getInput().getRowType().getFieldCount());
    Step input = windows.over(plan(rel.getInput(), request.asking(below, needed)));
    return access.filtered(Project.of(input, kept), above);
  }
}
