package dev.terrella.sql.plan;

import dev.terrella.Join;
import dev.terrella.sql.operator.Calls;
import dev.terrella.sql.pushed.Count;
import dev.terrella.sql.pushed.LayerJoin;
import dev.terrella.sql.pushed.Scan;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Range;
import dev.terrella.sql.run.Step;
import dev.terrella.sql.step.Aggregation;
import dev.terrella.sql.step.Given;
import dev.terrella.sql.step.Group;
import dev.terrella.sql.step.Project;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.apache.calcite.rel.core.Aggregate;
import org.apache.calcite.rel.core.AggregateCall;
import org.apache.calcite.sql.SqlKind;
import org.apache.calcite.util.ImmutableBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Plans GROUP BY and aggregates. What only counts a table's rows, or a join's, the engine counts.
 */
final class Grouping {
  private final Planner planner;

  Grouping(Planner planner) {
    this.planner = planner;
  }

  Step plan(Aggregate rel, Request request) {
    List<Expr> columns = Translator.columns(rel.getInput());
    List<Integer> keyColumns = rel.getGroupSet().asList();
    List<Expr> keys = keyColumns.stream().map(columns::get).toList();
    List<BitSet> sets = new ArrayList<>();
    for (ImmutableBitSet set : rel.getGroupSets()) {
      BitSet has = new BitSet();
      set.forEachInt(column -> has.set(keyColumns.indexOf(column)));
      sets.add(has);
    }
    List<Aggregation> calls = new ArrayList<>();
    List<AggregateCall> given = rel.getAggCallList();
    List<Expr> values = new ArrayList<>(Translator.columns(rel));
    int setColumn = keys.size() + (int) given.stream().filter(call -> !isGrouping(call)).count();
    for (int i = 0; i < given.size(); i++) {
      AggregateCall call = given.get(i);
      int place = keys.size() + calls.size();
      values.set(
          keys.size() + i,
          isGrouping(call)
              ? grouping(call, rel, setColumn)
              : values.get(keys.size() + i).replaceColumns(column -> column.at(place)));
      if (!isGrouping(call)) {
        calls.add(aggregation(call, columns));
      }
    }
    Group unplanned = new Group(new Given(List.of(), 0), keys, sets, calls);
    Step input =
        planner.plan(rel.getInput(), request.only(Expr.columnsOf(unplanned.expressions())));
    if (input instanceof Project project
        && calls.stream().anyMatch(call -> isOfOuterRows(call, project))) {
      throw SqlError.State.UNSUPPORTED.error(
          "an aggregate of only the outer query's columns belongs in the outer query");
    }
    Group group = new Group(input, keys, sets, calls);
    Step counted =
        planner.pushesDown && sets.size() == 1 && calls.size() == given.size() && !calls.isEmpty()
            ? counted(group)
            : null;
    return Project.of(counted == null ? group : counted, values);
  }

  private static boolean isOfOuterRows(Aggregation call, Project input) {
    List<Expr> arguments = call.arguments().stream().map(input::beneath).toList();
    return Expr.columnsOf(arguments).isEmpty()
        && arguments.stream().anyMatch(argument -> !argument.outer().isEmpty());
  }

  private static boolean isGrouping(AggregateCall call) {
    return call.getAggregation().getKind() == SqlKind.GROUPING;
  }

  /** GROUPING has a bit for each of its arguments that a row's set lacks. */
  private static Expr grouping(AggregateCall call, Aggregate rel, int setColumn) {
    List<Long> masks = new ArrayList<>();
    for (ImmutableBitSet set : rel.getGroupSets()) {
      masks.add(
          call.getArgList().stream()
              .mapToLong(column -> set.get(column) ? 0 : 1)
              .reduce(0, (mask, bit) -> 2 * mask + bit));
    }
    Expr place =
        Calls.function(
            "+",
            new Expr.Column(setColumn, SqlType.BIGINT, "set"),
            new Expr.Constant(1L, SqlType.BIGINT));
    return Calls.function("item", new Expr.Constant(masks, SqlType.BIGINTS), place);
  }

  private static Aggregation aggregation(AggregateCall call, List<Expr> columns) {
    return Aggregation.of(
            call.getAggregation().getName().toLowerCase(Locale.ROOT),
            call.getArgList().stream().map(columns::get).toList())
        .with(
            call.isDistinct(),
            call.hasFilter() ? columns.get(call.filterArg) : null,
            Sorting.keys(call.getCollation(), columns));
  }

  /** Returns the groups with the engine's counts, or null if the engine cannot count them. */
  private static @Nullable Step counted(Group group) {
    Step rows = group.input() instanceof Project project ? project.input() : group.input();
    UnaryOperator<Expr> beneath =
        value -> group.input() instanceof Project project ? project.beneath(value) : value;
    List<Expr> keys = group.keys().stream().map(beneath).toList();
    int secondId = rows instanceof LayerJoin join ? join.first().width() : 0;
    // For each count, whether it is of the rows with a partner, and not of all rows.
    List<Boolean> ofPartners = new ArrayList<>();
    for (Aggregation call : group.calls()) {
      Expr argument =
          call.arguments().isEmpty()
              ? new Expr.Constant(1L, SqlType.BIGINT)
              : beneath.apply(call.arguments().get(0));
      boolean neverNull =
          argument instanceof Expr.Column column
              ? column.index() == 0 || column.index() == secondId
              : argument instanceof Expr.Constant constant && constant.value() != null;
      if (!call.isPlainCount() || !neverNull || keys.stream().anyMatch(Expr::isVolatile)) {
        return null;
      }
      ofPartners.add(argument instanceof Expr.Column column && column.index() > 0);
    }
    if (rows instanceof Scan scan && keys.isEmpty()) {
      return Project.of(
          new Count(scan),
          Collections.nCopies(ofPartners.size(), new Expr.Column(0, SqlType.BIGINT, "count")));
    }
    return rows instanceof LayerJoin join && join.pairing().distance() == null
        ? countedPairs(join, keys, ofPartners)
        : null;
  }

  private static @Nullable Step countedPairs(
      LayerJoin join, List<Expr> keys, List<Boolean> ofPartners) {
    Expr count = new Expr.Column(join.width() - 1, SqlType.BIGINT, "count");
    boolean matched = join.keep() == Join.Keep.MATCHED;
    if (keys.isEmpty()) {
      return matched || !ofPartners.contains(true)
          ? Project.of(
              join.giving(LayerJoin.Output.COUNT, new BitSet()),
              Collections.nCopies(ofPartners.size(), count))
          : null;
    }
    BitSet read = Expr.columnsOf(keys);
    boolean byFirst = read.length() <= join.first().width();
    boolean bySecond = matched && read.nextSetBit(0) >= join.first().width();
    if (join.keep() == Join.Keep.UNMATCHED
        || !join.pairing().limit().equals(Range.ALL)
        || !(byFirst || bySecond)) {
      return null;
    }
    Expr rows =
        matched ? count : Calls.function("greatest", count, new Expr.Constant(1L, SqlType.BIGINT));
    return new Group(
        join.giving(
            byFirst ? LayerJoin.Output.COUNT_FOR_FIRST : LayerJoin.Output.COUNT_FOR_SECOND, read),
        keys,
        List.of(Request.range(0, keys.size())),
        ofPartners.stream()
            .map(partners -> Aggregation.of("sum", List.of(partners ? count : rows)))
            .toList());
  }
}
