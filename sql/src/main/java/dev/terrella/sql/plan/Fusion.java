package dev.terrella.sql.plan;

import dev.terrella.Join;
import dev.terrella.sql.operator.Calls;
import dev.terrella.sql.operator.Subquery;
import dev.terrella.sql.pushed.LayerJoin;
import dev.terrella.sql.pushed.Pairing;
import dev.terrella.sql.pushed.Scan;
import dev.terrella.sql.pushed.Spatial;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Range;
import dev.terrella.sql.run.SortKey;
import dev.terrella.sql.run.Step;
import dev.terrella.sql.step.Filter;
import dev.terrella.sql.step.Loop;
import dev.terrella.sql.step.Project;
import dev.terrella.sql.table.Column;
import dev.terrella.sql.value.SqlType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a loop over one table, which searches another by each row's shape, into one join of the
 * engine's.
 */
final class Fusion {
  private final Loop loop;
  private final Scan first;
  private final Scan second;
  private final List<Expr> ofSecond = new ArrayList<>();

  /** Conditions on the inner side's rows that the engine's join cannot test. */
  private final List<Expr> left = new ArrayList<>();

  private @Nullable Spatial relation;
  private @Nullable Spatial distance;
  private boolean withoutSelf;
  private final List<String> wording = new ArrayList<>();

  private Fusion(Loop loop, Scan first, Scan second) {
    this.loop = loop;
    this.first = first;
    this.second = second;
  }

  /** Returns the rows of a loop from the engine's join, or null if that cannot give them. */
  static @Nullable Step of(Loop loop, BitSet neededOfFirst) {
    return of(loop, neededOfFirst, false);
  }

  /** Returns the rows of a table for which an EXISTS, or its opposite, is true; or null. */
  static @Nullable Step ofExists(Scan rows, Expr condition, BitSet needed) {
    Expr test = condition.calls("not") ? condition.operand(0) : condition;
    if (!(test instanceof Expr.Call call
        && call.operator() instanceof Subquery query
        && query.kind() == Subquery.Kind.EXISTS
        && query.step() instanceof Scan partners
        && partners.range().equals(Sorting.FIRST))) {
      return null;
    }
    Join.Keep keep = condition.calls("not") ? Join.Keep.UNMATCHED : Join.Keep.MATCHED;
    Step joined =
        of(
            new Loop(
                keep, rows, partners.ordered(List.of(), Range.ALL), query.slots(), call.operands()),
            needed,
            true);
    return joined == null ? null : Project.of(joined, Narrowing.only(columnsOf(rows, 0), needed));
  }

  private static @Nullable Step of(Loop loop, BitSet neededOfFirst, boolean once) {
    Step inner = loop.innerSide() instanceof Project project ? project.input() : loop.innerSide();
    Step source = inner instanceof Filter filter ? filter.input() : inner;
    if (!(loop.outerSide() instanceof Scan first
        && first.isPlain()
        && first.outer().isEmpty()
        && source instanceof Scan second)) {
      return null;
    }
    Fusion fusion = new Fusion(loop, first, second);
    if (inner instanceof Filter filter) {
      fusion.left.addAll(filter.conditions());
    }
    boolean possible = fusion.readOrder() && fusion.readConditions();
    boolean testsAfter = loop.keep() == Join.Keep.MATCHED && fusion.distance == null && !once;
    return possible && (fusion.left.isEmpty() || testsAfter)
        ? fusion.join(neededOfFirst, once)
        : null;
  }

  private static List<Expr> columnsOf(Scan scan, int from) {
    List<Column> columns = scan.table().columns();
    return IntStream.range(0, columns.size())
        .<Expr>mapToObj(
            i -> new Expr.Column(from + i, columns.get(i).type(), columns.get(i).name()))
        .toList();
  }

  private boolean varies(Expr expression) {
    return !Collections.disjoint(expression.outer(), loop.slots());
  }

  private boolean isOuterColumn(Expr expression, int index) {
    int slot = loop.slots().indexOf(expression);
    return slot >= 0
        && loop.values().get(slot) instanceof Expr.Column column
        && column.index() == index;
  }

  private static boolean isId(Expr expression) {
    return expression instanceof Expr.Column column && column.index() == 0;
  }

  private boolean pairsTheShapes(@Nullable Spatial call) {
    return call != null
        && call.isOn(second.table())
        && isOuterColumn(call.other(), first.table().geom())
        && call.rest().stream().noneMatch(this::varies);
  }

  /** The engine's nearest break ties by id. */
  private boolean readOrder() {
    List<SortKey> order = second.order();
    if (order.isEmpty()) {
      return second.isPlain();
    }
    distance = Spatial.distance(order.get(0).value());
    wording.add("nearest by " + order.get(0) + second.range());
    return pairsTheShapes(distance)
        && second.range().offset().equals(Expr.Constant.NULL)
        && !second.range().limit().equals(Expr.Constant.NULL)
        && order.stream().noneMatch(key -> key.descending() || key.nullsFirst())
        && order.stream().skip(1).allMatch(key -> isId(key.value()));
  }

  private boolean readConditions() {
    for (Expr condition : second.conditions()) {
      Expr implied = Finding.withinDistance(condition);
      Spatial asked = Spatial.relation(implied == null ? condition : implied);
      if (!varies(condition)) {
        ofSecond.add(condition);
      } else if (relation == null && pairsTheShapes(asked)) {
        relation = asked;
        wording.add(condition.toString());
        left.addAll(implied == null ? List.of() : List.of(condition));
      } else if (excludesSelf(condition) && condition.calls("<>")) {
        withoutSelf = true;
        wording.add(condition.toString());
      } else {
        withoutSelf |= excludesSelf(condition);
        left.add(condition);
      }
    }
    if (distance == null || relation == null) {
      return distance != null || relation != null;
    }
    return relation.function().equals("st_dwithin")
        && relation.rest().subList(1, relation.rest().size()).equals(distance.rest());
  }

  private boolean excludesSelf(Expr condition) {
    return Stream.of("<>", "<", ">").anyMatch(condition::calls)
        && first.table().columns().get(0).equals(second.table().columns().get(0))
        && Stream.of(0, 1)
            .anyMatch(
                side ->
                    isId(condition.operand(side)) && isOuterColumn(condition.operand(1 - side), 0));
  }

  /** Returns an expression of the inner side's as one on the join's row. */
  private Expr lifted(Expr expression) {
    return expression.replace(
        part -> {
          if (distance != null && part.equals(second.order().get(0).value())) {
            return new Expr.Column(first.width() + second.width(), SqlType.DOUBLE, "distance");
          }
          int slot = loop.slots().indexOf(part);
          return slot >= 0
              ? loop.values().get(slot)
              : part instanceof Expr.Column column
                  ? column.at(column.index() + first.width())
                  : null;
        });
  }

  private @Nullable Step join(BitSet neededOfFirst, boolean once) {
    List<Expr> inner =
        loop.innerSide() instanceof Project project
            ? project.values()
            : Narrowing.only(columnsOf(second, 0), second.needed());
    List<Expr> values = new ArrayList<>(Narrowing.only(columnsOf(first, 0), neededOfFirst));
    Expr alone = Calls.function("is_null", columnsOf(second, first.width()).get(0));
    for (Expr value : inner) {
      boolean nullAnyway =
          loop.keep() == Join.Keep.MATCHED
              || value instanceof Expr.Column
              || value.equals(Expr.Constant.NULL);
      values.add(
          nullAnyway
              ? lifted(value)
              : Calls.choice(List.of(alone, Expr.Constant.NULL, lifted(value))));
    }
    List<Expr> tests = left.stream().map(this::lifted).toList();
    if (Request.both(values, tests).stream().anyMatch(this::varies)) {
      return null;
    }
    BitSet needed = Expr.columnsOf(Request.both(values, tests));
    Range limit =
        distance != null
            ? second.range()
            : once && loop.keep() == Join.Keep.MATCHED ? Sorting.FIRST : Range.ALL;
    Scan one = first.reading(needed.get(0, first.width()));
    Scan other =
        Scan.of(
            second.table(),
            ofSecond,
            needed.get(first.width(), first.width() + second.width()),
            false);
    Pairing pairing =
        new Pairing(relation, distance, limit, withoutSelf, String.join(", ", wording));
    return Project.of(
        Filter.of(
            new LayerJoin(
                one, other, pairing, loop.keep(), LayerJoin.Output.PAIRS, () -> slowly(other)),
            tests),
        values);
  }

  /** Returns a nearest join's rows from a loop. */
  private Step slowly(Scan other) {
    Expr metres = second.order().get(0).value();
    Step partners =
        new Project(
            second.reading(Request.with(other.needed(), List.of(metres))),
            Request.both(columnsOf(second, 0), List.of(metres)));
    return new Loop(loop.keep(), first, partners, loop.slots(), loop.values());
  }
}
