package dev.terrella.sql.step;

import dev.terrella.sql.function.Accumulator;
import dev.terrella.sql.function.Arguments;
import dev.terrella.sql.function.Choice;
import dev.terrella.sql.function.Definition;
import dev.terrella.sql.function.Functions;
import dev.terrella.sql.operator.Calls;
import dev.terrella.sql.run.Evaluator;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Run;
import dev.terrella.sql.run.SortKey;
import dev.terrella.sql.value.Ordering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A call of an aggregate.
 *
 * @param filter which rows it takes, if not all
 * @param order in which it takes them
 */
public record Aggregation(
    Definition definition,
    List<Expr> arguments,
    boolean distinct,
    @Nullable Expr filter,
    List<SortKey> order) {
  /** Returns the plain call of an aggregate, with its arguments cast. */
  public static Aggregation of(String name, List<Expr> arguments) {
    Choice choice = Functions.all().choose(name, true, Calls.types(arguments));
    return new Aggregation(
        choice.definition(), Calls.fitted(choice, arguments), false, null, List.of());
  }

  public Aggregation with(boolean onlyDistinct, @Nullable Expr only, List<SortKey> keys) {
    return new Aggregation(definition, arguments, onlyDistinct, only, keys);
  }

  public boolean isPlainCount() {
    return definition.name().equals("count") && !distinct && filter == null;
  }

  public List<Expr> expressions() {
    return Stream.of(
            arguments, SortKey.values(order), filter == null ? List.<Expr>of() : List.of(filter))
        .flatMap(List::stream)
        .toList();
  }

  Bound bind(Run run) {
    return new Bound(this, run);
  }

  /** The call, ready for a run. */
  static final class Bound {
    private final Aggregation call;
    private final Evaluator[] values;
    private final @Nullable Evaluator filter;
    private final Comparator<@Nullable Object[]> order;

    private Bound(Aggregation call, Run run) {
      this.call = call;
      values =
          run.bind(
              Stream.concat(call.arguments.stream(), SortKey.values(call.order).stream()).toList());
      filter = call.filter == null ? null : run.bind(call.filter);
      order = SortKey.comparator(call.order, call.arguments.size(), run);
    }

    Accumulator start() {
      return call.distinct || !call.order.isEmpty() ? new Held() : call.definition.start();
    }

    void add(Accumulator accumulator, @Nullable Object[] row) {
      if (filter != null && !filter.holds(row)) {
        return;
      }
      @Nullable Object[] given = Evaluator.all(values, row);
      if (call.definition.takesNulls() || call.arguments.isEmpty() || given[0] != null) {
        accumulator.add(new Arguments(given));
      }
    }

    /** Holds the rows back, to drop those that repeat or to order them. */
    private final class Held implements Accumulator {
      private final List<@Nullable Object[]> rows = new ArrayList<>();
      private final Set<@Nullable Object> seen = new HashSet<>();

      @Override
      public void add(Arguments row) {
        if (!call.distinct || seen.add(Ordering.keyOfRow(row.first(call.arguments.size())))) {
          rows.add(row.first(values.length));
        }
      }

      @Override
      public @Nullable Object result() {
        rows.sort(order);
        Accumulator plain = call.definition.start();
        rows.forEach(row -> plain.add(new Arguments(Arrays.copyOf(row, call.arguments.size()))));
        return plain.result();
      }
    }
  }

  @Override
  public String toString() {
    return definition.signature().spelling()
        + "("
        + (distinct ? "DISTINCT " : "")
        + (arguments.isEmpty() ? "*" : Wording.list(arguments, ", "))
        + Wording.clause(" ORDER BY ", order, ", ")
        + ")"
        + (filter == null ? "" : " FILTER (WHERE " + filter + ")");
  }
}
