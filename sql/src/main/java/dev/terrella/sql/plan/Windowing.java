package dev.terrella.sql.plan;

import dev.terrella.sql.calcite.CalciteTypes;
import dev.terrella.sql.operator.Calls;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.SortKey;
import dev.terrella.sql.run.Step;
import dev.terrella.sql.step.Aggregation;
import dev.terrella.sql.step.Frame;
import dev.terrella.sql.step.Given;
import dev.terrella.sql.step.Windowed;
import dev.terrella.sql.value.SqlError;
import dev.terrella.sql.value.SqlType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rex.RexNode;
import org.apache.calcite.rex.RexOver;
import org.apache.calcite.rex.RexWindow;
import org.apache.calcite.rex.RexWindowBound;
import org.apache.calcite.rex.RexWindowExclusion;
import org.apache.calcite.sql.SqlKind;

/** The window functions of one SELECT, each of which adds a column to its input. */
final class Windowing {
  private final Planner planner;
  private final RelNode select;
  private final Request request;
  private final List<RexOver> calls = new ArrayList<>();

  /** Planned on no input, until that is known. */
  private final List<Windowed> steps = new ArrayList<>();

  Windowing(Planner planner, RelNode select, Request request) {
    this.planner = planner;
    this.select = select;
    this.request = request;
  }

  boolean isUsed() {
    return !steps.isEmpty();
  }

  List<Expr> expressions() {
    return steps.stream().flatMap(step -> step.expressions().stream()).toList();
  }

  Expr columnOf(RexOver call) {
    if (!calls.contains(call)) {
      steps.add(step(call));
      calls.add(call);
    }
    int index = select.getInput(0).getRowType().getFieldCount() + calls.indexOf(call);
    return new Expr.Column(
        index,
        CalciteTypes.of(call.getType()),
        call.getOperator().getName().toLowerCase(Locale.ROOT));
  }

  Step over(Step input) {
    Step rows = input;
    for (Windowed step : steps) {
      rows =
          new Windowed(
              rows,
              step.function(),
              step.arguments(),
              step.aggregate(),
              step.partition(),
              step.order(),
              step.frame());
    }
    return rows;
  }

  private Expr of(RexNode node) {
    return planner.translator.of(node, select, request);
  }

  private Windowed step(RexOver call) {
    RexWindow window = call.getWindow();
    if (window.getExclude() != RexWindowExclusion.EXCLUDE_NO_OTHER) {
      throw SqlError.State.UNSUPPORTED.error("EXCLUDE is not supported in a window");
    }
    String name = call.getOperator().getName().toLowerCase(Locale.ROOT);
    List<Expr> arguments = new ArrayList<>(call.getOperands().stream().map(this::of).toList());
    Aggregation aggregate =
        Windowed.FUNCTIONS.contains(name)
            ? null
            : Aggregation.of(name, arguments).with(call.isDistinct(), null, List.of());
    for (int i = 0; aggregate == null && i < arguments.size(); i++) {
      arguments.set(
          i,
          Calls.cast(
              arguments.get(i),
              i == 1 || name.equals("ntile") ? SqlType.BIGINT : CalciteTypes.of(call.getType())));
    }
    List<SortKey> order =
        window.orderKeys.stream()
            .map(
                key ->
                    new SortKey(
                        of(key.left),
                        key.getDirection().isDescending(),
                        key.right.contains(SqlKind.NULLS_FIRST)
                            || (key.getDirection().isDescending()
                                && !key.right.contains(SqlKind.NULLS_LAST))))
            .toList();
    Frame frame =
        new Frame(
            window.isRows(),
            edge(window.getLowerBound(), window, order),
            edge(window.getUpperBound(), window, order));
    return new Windowed(
        new Given(List.of(), 0),
        name,
        arguments,
        aggregate,
        window.partitionKeys.stream().map(this::of).toList(),
        order,
        frame);
  }

  private Frame.Edge edge(RexWindowBound bound, RexWindow window, List<SortKey> order) {
    RexNode given = bound.getOffset();
    if (given == null) {
      return new Frame.Edge(bound.isUnbounded(), null, null);
    } else if (window.isRows()) {
      Expr rows = Calls.cast(of(given), SqlType.BIGINT);
      return new Frame.Edge(false, bound.isPreceding() ? Calls.function("-", rows) : rows, null);
    }
    SortKey key = order.get(0);
    Expr limit =
        Calls.function(bound.isPreceding() == key.descending() ? "+" : "-", key.value(), of(given));
    return new Frame.Edge(false, limit, key.on(Calls.cast(key.value(), limit.type())));
  }
}
