package dev.terrella.sql.step;

import static java.util.Objects.requireNonNull;

import dev.terrella.sql.function.Accumulator;
import dev.terrella.sql.run.Evaluator;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Rows;
import dev.terrella.sql.run.Run;
import dev.terrella.sql.run.Step;
import dev.terrella.sql.value.Ordering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * GROUP BY, in memory. Its columns are the keys, the aggregates, and the index of the row's set.
 *
 * @param sets which keys each grouping set has
 */
public record Group(Step input, List<Expr> keys, List<BitSet> sets, List<Aggregation> calls)
    implements Step {
  @Override
  public Supplier<Rows> bind(Run run) {
    Supplier<Rows> source = input.bind(run);
    List<Evaluator[]> keysOfSets =
        sets.stream()
            .map(
                set ->
                    run.bind(
                        IntStream.range(0, keys.size())
                            .mapToObj(i -> set.get(i) ? keys.get(i) : Expr.Constant.NULL)
                            .toList()))
            .toList();
    Aggregation.Bound[] bound =
        calls.stream().map(call -> call.bind(run)).toArray(Aggregation.Bound[]::new);
    return () -> {
      // A group is its row, with an accumulator in the place of each aggregate.
      List<@Nullable Object[]> groups = new ArrayList<>();
      List<Map<@Nullable Object, @Nullable Object[]>> known = new ArrayList<>();
      for (int set = 0; set < sets.size(); set++) {
        known.add(new HashMap<>());
        if (sets.get(set).isEmpty()) {
          @Nullable Object[] none = new Object[keys.size()];
          known.get(set).put(Ordering.keyOfRow(none), start(none, bound, set, groups));
        }
      }
      source
          .get()
          .drain(
              row -> {
                for (int set = 0; set < known.size(); set++) {
                  @Nullable Object[] values = Evaluator.all(keysOfSets.get(set), row);
                  Object key = Ordering.keyOfRow(values);
                  @Nullable Object[] group = known.get(set).get(key);
                  if (group == null) {
                    group = start(values, bound, set, groups);
                    known.get(set).put(key, group);
                  }
                  for (int i = 0; i < bound.length; i++) {
                    bound[i].add((Accumulator) requireNonNull(group[values.length + i]), row);
                  }
                }
              });
      return Rows.of(groups.iterator(), run).map(this::finish);
    };
  }

  private @Nullable Object[] start(
      @Nullable Object[] values,
      Aggregation.Bound[] bound,
      long set,
      List<@Nullable Object[]> groups) {
    @Nullable Object[] group = Arrays.copyOf(values, width());
    for (int i = 0; i < bound.length; i++) {
      group[values.length + i] = bound[i].start();
    }
    group[group.length - 1] = set;
    groups.add(group);
    return group;
  }

  /** Empties the group, so that neither what it gathered nor its result stays in memory. */
  private @Nullable Object[] finish(@Nullable Object[] group) {
    @Nullable Object[] row = group.clone();
    Arrays.fill(group, null);
    for (int i = keys.size(); i < keys.size() + calls.size(); i++) {
      row[i] = ((Accumulator) requireNonNull(row[i])).result();
    }
    return row;
  }

  @Override
  public int width() {
    return keys.size() + calls.size() + 1;
  }

  @Override
  public List<Step> inputs() {
    return List.of(input);
  }

  @Override
  public List<Expr> expressions() {
    return Stream.concat(keys.stream(), calls.stream().flatMap(call -> call.expressions().stream()))
        .toList();
  }

  @Override
  public String describe() {
    return (keys.isEmpty() ? "Aggregate" : "Group by " + Wording.list(keys, ", "))
        + Wording.clause(": ", calls, ", ");
  }
}
