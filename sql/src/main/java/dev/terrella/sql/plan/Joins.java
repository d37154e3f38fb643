package dev.terrella.sql.plan;

import dev.terrella.Join;
import dev.terrella.sql.operator.Calls;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Step;
import dev.terrella.sql.step.Combination;
import dev.terrella.sql.step.Loop;
import dev.terrella.sql.step.Project;
import dev.terrella.sql.value.SqlError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.calcite.rel.BiRel;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.core.Correlate;
import org.apache.calcite.rel.core.JoinRelType;

/** Plans joins: chooses their order, and gives each inner side its conditions on the outer row. */
final class Joins {
  /** The cost of finding an outer row's partners, where reading a row costs 1. */
  private static final double ENGINE_COST = 3;

  /** The cost of putting a row in a hash table, and in an index of shapes. */
  private static final double HASH_COST = 3;

  private static final double SHAPE_COST = 10;

  /** One of the things that inner joins join, and where its columns are among all of theirs. */
  private record Input(RelNode rel, int from) {
    BitSet columns() {
      return Request.range(from, from + rel.getRowType().getFieldCount());
    }

    BitSet own(BitSet columns) {
      return columns.get(from, from + rel.getRowType().getFieldCount());
    }

    /** Returns a condition on this input's own row, in which any other column is an outer value. */
    Expr local(Expr condition, Function<Expr.Column, Expr> outer) {
      List<Expr> own = Translator.columns(rel);
      return condition.replaceColumns(
          column ->
              columns().get(column.index()) ? own.get(column.index() - from) : outer.apply(column));
    }
  }

  private final Planner planner;

  Joins(Planner planner) {
    this.planner = planner;
  }

  Step plan(BiRel rel, Request request) {
    if (rel instanceof Correlate lateral) {
      return lateral(lateral, request);
    }
    org.apache.calcite.rel.core.Join join = (org.apache.calcite.rel.core.Join) rel;
    Input left = new Input(rel.getLeft(), 0);
    Input right = new Input(rel.getRight(), rel.getLeft().getRowType().getFieldCount());
    return switch (join.getJoinType()) {
      case INNER -> inner(join, request);
      case LEFT -> outer(join, left, right, Join.Keep.ALL, request);
      case RIGHT -> outer(join, right, left, Join.Keep.ALL, request);
      case FULL -> {
        Request columns = request.only(request.read());
        Step both = outer(join, left, right, Join.Keep.ALL, columns);
        Step rest = outer(join, right, left, Join.Keep.UNMATCHED, columns);
        yield planner.access.filtered(
            new Combination(Combination.Kind.UNION, true, List.of(both, rest)),
            request.conditions());
      }
      default ->
          throw SqlError.State.UNSUPPORTED.error(
              "a " + join.getJoinType() + " join is not supported");
    };
  }

  /** Takes from some conditions those that read some columns and no others. */
  private static List<Expr> take(List<Expr> conditions, BitSet columns) {
    Predicate<Expr> fits =
        condition ->
            !condition.columns().isEmpty()
                && Request.within(condition, columns)
                && !condition.isVolatile();
    List<Expr> taken = conditions.stream().filter(fits).toList();
    conditions.removeIf(fits);
    return taken;
  }

  /** Plans the input that leads, with the conditions that are its own. */
  private Step first(Input input, List<Expr> conditions, BitSet needed, Request request) {
    List<Expr> own =
        take(conditions, input.columns()).stream()
            .map(condition -> input.local(condition, column -> column))
            .toList();
    return planner.plan(
        input.rel(),
        new Request(own, input.own(Request.with(needed, conditions)), request.repeats(), false));
  }

  /** Joins an input to the rows so far, in which each column is at its place. */
  private Step add(
      Step rows,
      int[] places,
      Input input,
      List<Expr> conditions,
      Join.Keep keep,
      BitSet needed,
      double repeats) {
    Outer outer = new Outer(planner);
    List<Expr> own =
        conditions.stream()
            .map(
                condition ->
                    input.local(
                        condition, column -> outer.slotOf(column.at(places[column.index()]))))
            .toList();
    Step inner =
        planner.plan(
            input.rel(),
            new Request(
                own,
                keep == Join.Keep.UNMATCHED ? new BitSet() : input.own(needed),
                repeats,
                false));
    BitSet passed = new BitSet();
    needed.stream()
        .filter(column -> places[column] >= 0)
        .forEach(column -> passed.set(places[column]));
    place(input, rows.width(), places);
    return joined(new Loop(keep, rows, inner, outer.slots, outer.values), passed);
  }

  private Step joined(Loop loop, BitSet neededOfOuter) {
    Step fused = Fusion.of(loop, neededOfOuter);
    return fused != null
        ? fused
        : new Loop(
            loop.keep(),
            loop.outerSide(),
            planner.access.repeated(loop.innerSide()),
            loop.slots(),
            loop.values());
  }

  /** Stands for an outer value in a condition that is only looked at. */
  private static Expr asOuter(Expr.Column column) {
    return new Expr.Slot(0, column.type(), "outer." + column.name(), true);
  }

  private static int[] places(RelNode join, Input first) {
    int[] places = new int[join.getRowType().getFieldCount()];
    Arrays.fill(places, -1);
    place(first, 0, places);
    return places;
  }

  private static void place(Input input, int at, int[] places) {
    input.columns().stream().forEach(column -> places[column] = at + column - input.from());
  }

  /** Puts the columns back in the query's order, and tests the conditions that are left. */
  private Step finish(
      RelNode join, Step rows, int[] places, List<Expr> conditions, Request request) {
    List<Expr> columns =
        Translator.columns(join).stream()
            .map(each -> each.replaceColumns(column -> column.at(places[column.index()])))
            .toList();
    return planner.access.filtered(
        Project.of(rows, Narrowing.only(columns, Request.with(request.needed(), conditions))),
        conditions);
  }

  private Step outer(
      org.apache.calcite.rel.core.Join join,
      Input kept,
      Input other,
      Join.Keep keep,
      Request request) {
    List<Expr> on = Calls.conjuncts(planner.translator.of(join.getCondition(), join, request));
    List<Expr> after = new ArrayList<>(request.conditions());
    Step rows = first(kept, after, Request.with(request.needed(), on), request);
    // A table's id is null only where there was no partner.
    boolean unmatched =
        Estimates.tableOf(other.rel()) != null
            && after.removeIf(
                condition ->
                    condition.calls("is_null")
                        && condition.operand(0) instanceof Expr.Column id
                        && id.index() == other.from());
    int[] places = places(join, kept);
    double repeats = request.repeats() * Estimates.rows(kept.rel());
    rows =
        add(
            rows,
            places,
            other,
            on,
            unmatched ? Join.Keep.UNMATCHED : keep,
            Request.with(request.needed(), after),
            repeats);
    return finish(join, rows, places, after, request);
  }

  private Step lateral(Correlate rel, Request request) {
    Input left = new Input(rel.getLeft(), 0);
    Input right = new Input(rel.getRight(), rel.getLeft().getRowType().getFieldCount());
    List<Expr> after = new ArrayList<>(request.conditions());
    List<Expr> ofLeft = new ArrayList<>(take(after, left.columns()));
    BitSet needed = Request.with(request.needed(), after);
    Outer outer = new Outer(planner);
    Request ofRight =
        new Request(
            List.of(),
            right.own(needed),
            request.repeats() * Estimates.rows(left.rel(), ofLeft),
            false);
    Step inner =
        planner.translator.inside(
            rel.getVariablesSet(), outer, () -> planner.plan(right.rel(), ofRight));
    Step rows = first(left, ofLeft, Request.with(needed, outer.values), request);
    Join.Keep keep = rel.getJoinType() == JoinRelType.LEFT ? Join.Keep.ALL : Join.Keep.MATCHED;
    return planner.access.filtered(
        joined(new Loop(keep, rows, inner, outer.slots, outer.values), left.own(needed)), after);
  }

  private Step inner(org.apache.calcite.rel.core.Join join, Request request) {
    List<Input> inputs = new ArrayList<>();
    List<Expr> conditions = new ArrayList<>();
    flatten(join, 0, inputs, conditions, request);
    conditions.addAll(request.conditions());
    Route route =
        inputs.stream()
            .limit(planner.pushesDown ? inputs.size() : 1)
            .map(first -> route(first, inputs, conditions))
            .min(Comparator.comparingDouble(Route::cost))
            .orElseThrow();
    Input first = route.inputs().get(0);
    int[] places = places(join, first);
    BitSet placed = first.columns();
    Step rows = first(first, conditions, request.needed(), request);
    for (int i = 1; i < inputs.size(); i++) {
      Input next = route.inputs().get(i);
      placed.or(next.columns());
      List<Expr> own = take(conditions, placed);
      BitSet needed = Request.with(request.needed(), conditions);
      rows =
          add(
              rows,
              places,
              next,
              own,
              Join.Keep.MATCHED,
              needed,
              request.repeats() * route.rows().get(i - 1));
    }
    return finish(join, rows, places, conditions, request);
  }

  private void flatten(
      RelNode rel, int from, List<Input> inputs, List<Expr> conditions, Request request) {
    if (rel instanceof org.apache.calcite.rel.core.Join join
        && join.getJoinType() == JoinRelType.INNER) {
      flatten(join.getLeft(), from, inputs, conditions, request);
      flatten(
          join.getRight(),
          from + join.getLeft().getRowType().getFieldCount(),
          inputs,
          conditions,
          request);
      conditions.addAll(
          Calls.conjuncts(planner.translator.of(join.getCondition(), join, request).shifted(from)));
    } else {
      inputs.add(new Input(rel, from));
    }
  }

  /** An order of the inputs, with about how many rows there are after each. */
  private record Route(List<Input> inputs, List<Double> rows, double cost) {}

  /** From one input, takes the cheapest next each time. */
  private static Route route(Input first, List<Input> inputs, List<Expr> conditions) {
    double rows = size(first, conditions);
    Route route = new Route(List.of(first), List.of(rows), rows);
    while (route.inputs().size() < inputs.size()) {
      Route before = route;
      route =
          inputs.stream()
              .filter(input -> !before.inputs().contains(input))
              .map(next -> extended(before, next, conditions))
              .min(Comparator.comparingDouble(Route::cost))
              .orElseThrow();
    }
    return route;
  }

  private static double size(Input input, List<Expr> conditions) {
    return Estimates.rows(
        input.rel(),
        take(new ArrayList<>(conditions), input.columns()).stream()
            .map(each -> input.local(each, column -> column))
            .toList());
  }

  private static Route extended(Route route, Input next, List<Expr> conditions) {
    BitSet known = next.columns();
    route.inputs().forEach(input -> known.or(input.columns()));
    Finding.Way way =
        take(new ArrayList<>(conditions), known).stream()
            .filter(
                condition ->
                    condition.columns().intersects(next.columns())
                        && !Request.within(condition, next.columns()))
            .map(condition -> next.local(condition, Joins::asOuter))
            .map(condition -> Finding.way(Estimates.tableOf(next.rel()), condition))
            .min(Comparator.naturalOrder())
            .orElse(Finding.Way.NONE);
    double rows = route.rows().get(route.rows().size() - 1);
    double size = size(next, conditions);
    double cost =
        switch (way) {
          case ENGINE -> rows * ENGINE_COST;
          case HASH -> rows + size * HASH_COST;
          case SHAPES -> rows * ENGINE_COST + size * SHAPE_COST;
          case NONE -> rows * size + size * HASH_COST;
        };
    double after =
        way == Finding.Way.NONE ? rows * size : Math.max(rows, Math.sqrt(rows * size) / 10);
    return new Route(
        Request.both(route.inputs(), List.of(next)),
        Request.both(route.rows(), List.of(after)),
        route.cost() + cost);
  }
}
