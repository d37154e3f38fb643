package dev.terrella.sql.plan;

import dev.terrella.sql.run.Expr;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.apache.calcite.rel.RelNode;

/**
 * What is wanted of a part of a query.
 *
 * @param conditions on its columns, which its rows must pass
 * @param needed the columns that are read after that
 * @param repeats about how often it is opened
 * @param nearest whether its rows are then ordered by their distance from an outer shape
 */
record Request(List<Expr> conditions, BitSet needed, double repeats, boolean nearest) {
  static Request all(RelNode rel, double repeats) {
    return new Request(List.of(), range(0, rel.getRowType().getFieldCount()), repeats, false);
  }

  static BitSet range(int from, int to) {
    BitSet columns = new BitSet();
    columns.set(from, to);
    return columns;
  }

  static BitSet with(BitSet columns, List<? extends Expr> read) {
    BitSet all = Expr.columnsOf(read);
    all.or(columns);
    return all;
  }

  static boolean within(Expr expression, BitSet columns) {
    BitSet outside = expression.columns();
    outside.andNot(columns);
    return outside.isEmpty();
  }

  static <T> List<T> both(List<? extends T> first, List<? extends T> second) {
    return Stream.<T>concat(first.stream(), second.stream()).toList();
  }

  /** Returns the columns that are needed before the conditions are tested. */
  BitSet read() {
    return with(needed, conditions);
  }

  Request asking(List<Expr> others, BitSet columns) {
    return new Request(others, columns, repeats, nearest);
  }

  /** Asks for columns alone, of a step that conditions cannot pass through. */
  Request only(BitSet columns) {
    return new Request(List.of(), columns, repeats, false);
  }
}
