package dev.terrella.sql.step;

import dev.terrella.sql.run.Rows;
import dev.terrella.sql.run.Run;
import dev.terrella.sql.run.Step;
import dev.terrella.sql.value.Ordering;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** UNION, INTERSECT or EXCEPT, of inputs whose columns have the same types. */
public record Combination(Kind kind, boolean all, List<Step> inputs) implements Step {
  public enum Kind {
    UNION,
    INTERSECT,
    EXCEPT
  }

  @Override
  public Supplier<Rows> bind(Run run) {
    List<Supplier<Rows>> sources = inputs.stream().map(input -> input.bind(run)).toList();
    return () -> {
      List<Map<@Nullable Object, long[]>> others = new ArrayList<>();
      for (int i = 1; kind != Kind.UNION && i < sources.size(); i++) {
        Map<@Nullable Object, long[]> counts = new HashMap<>();
        sources
            .get(i)
            .get()
            .drain(
                row -> counts.computeIfAbsent(Ordering.keyOfRow(row), unused -> new long[1])[0]++);
        others.add(counts);
      }
      Rows rows = kind == Kind.UNION ? inTurn(sources.iterator()) : sources.get(0).get();
      rows = all ? rows : distinct(rows, new HashSet<>());
      for (Map<@Nullable Object, long[]> counts : others) {
        rows =
            rows.map(
                row -> {
                  long[] count = counts.get(Ordering.keyOfRow(row));
                  return (count != null && count[0]-- > 0) == (kind == Kind.INTERSECT) ? row : null;
                });
      }
      return rows;
    };
  }

  static Rows distinct(Rows rows, Set<@Nullable Object> seen) {
    return rows.map(row -> seen.add(Ordering.keyOfRow(row)) ? row : null);
  }

  private static Rows inTurn(Iterator<Supplier<Rows>> sources) {
    Rows[] current = {Rows.NONE};
    return Rows.closing(
        () -> current[0].close(),
        () -> {
          @Nullable Object[] row = current[0].next();
          while (row == null && sources.hasNext()) {
            current[0].close();
            current[0] = sources.next().get();
            row = current[0].next();
          }
          return row;
        });
  }

  @Override
  public int width() {
    return inputs.get(0).width();
  }

  @Override
  public String describe() {
    return kind + (all ? " ALL" : "");
  }
}
