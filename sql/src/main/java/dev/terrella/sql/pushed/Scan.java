package dev.terrella.sql.pushed;

import static java.util.Objects.requireNonNull;

import dev.terrella.Condition;
import dev.terrella.Expression;
import dev.terrella.Layer;
import dev.terrella.Order;
import dev.terrella.Query;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Range;
import dev.terrella.sql.run.Rows;
import dev.terrella.sql.run.Run;
import dev.terrella.sql.run.SortKey;
import dev.terrella.sql.run.Step;
import dev.terrella.sql.step.Wording;
import dev.terrella.sql.table.Table;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A query of the engine's on one table.
 *
 * @param conditions each of which {@link Conditions} takes
 * @param needed the columns to read
 * @param repeats whether it is opened for each row of another
 */
public record Scan(
    Table table,
    List<Expr> conditions,
    BitSet needed,
    List<SortKey> order,
    Range range,
    boolean repeats)
    implements Step {
  public static Scan of(Table table, List<Expr> conditions, BitSet needed, boolean repeats) {
    return new Scan(table, conditions, needed, List.of(), Range.ALL, repeats);
  }

  public Scan reading(BitSet columns) {
    return new Scan(table, conditions, columns, order, range, repeats);
  }

  public Scan ordered(List<SortKey> keys, Range part) {
    return new Scan(table, conditions, needed, keys, part, repeats);
  }

  /** Tells whether it gives all that passes its conditions, in any order. */
  public boolean isPlain() {
    return order.isEmpty() && range.equals(Range.ALL);
  }

  @Override
  public Supplier<Rows> bind(Run run) {
    Layer layer = run.layer(table.name());
    if (table.size() == 0) {
      // The type of its ids is only a guess, so a constant may not fit it.
      return () -> Rows.NONE;
    }
    Decoder decoder = new Decoder(table, needed, layer, repeats);
    Supplier<Query> queries = queries(run, layer, decoder.select(Query.all()));
    return () ->
        decoder.needsOnlyIds()
            ? Rows.of(layer.ids(queries.get()), id -> decoder.fill(id, new Object[width()], 0))
            : Rows.of(
                layer.features(queries.get()),
                feature -> decoder.fill(feature, new Object[width()], 0));
  }

  /** Returns a maker of the query, from what the slots hold when it is called. */
  Supplier<Query> queries(Run run, Layer layer, Query selection) {
    Conditions translator = new Conditions(table);
    Fixed values = new Fixed(run);
    List<Conditions.Maker<Condition>> tests = new ArrayList<>();
    conditions.forEach(condition -> tests.add(requireNonNull(translator.when(condition, true))));
    List<Conditions.Maker<Expression>> keys = new ArrayList<>();
    order.forEach(key -> keys.add(requireNonNull(translator.value(key.value()))));
    Query ranged =
        range.equals(Range.ALL)
            ? selection
            : selection.offset(range.offset(run)).limit(range.limit(run));
    return () -> {
      Query query = ranged;
      for (int i = 0; i < tests.size() && table.size() > 0; i++) {
        query = query.where(tests.get(i).make(values, layer));
      }
      for (int i = 0; i < keys.size(); i++) {
        Expression value = keys.get(i).make(values, layer);
        Order key = order.get(i).descending() ? value.descending() : value.ascending();
        query = query.orderBy(order.get(i).nullsFirst() ? key.nullsFirst() : key);
      }
      return query;
    };
  }

  @Override
  public int width() {
    return table.columns().size();
  }

  @Override
  public List<Expr> expressions() {
    return Stream.concat(conditions.stream(), SortKey.values(order).stream()).toList();
  }

  @Override
  public String describe() {
    return "Engine query of "
        + table.name()
        + Wording.clause(", where ", conditions, " AND ")
        + Wording.clause(", order by ", order, ", ")
        + range
        + Wording.clause(
            ", reading ",
            needed.stream().mapToObj(i -> table.columns().get(i).name()).toList(),
            ", ");
  }
}
