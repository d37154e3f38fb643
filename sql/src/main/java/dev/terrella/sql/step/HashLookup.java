package dev.terrella.sql.step;

import dev.terrella.sql.run.Evaluator;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Rows;
import dev.terrella.sql.run.Run;
import dev.terrella.sql.run.Step;
import dev.terrella.sql.value.Ordering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads its input once, and then gives the rows whose keys equal some outer values. With no keys,
 * it gives them all.
 */
public record HashLookup(Step input, List<Expr> keys, List<Expr> wanted) implements Step {
  @Override
  public Supplier<Rows> bind(Run run) {
    Supplier<Rows> source = input.bind(run);
    Evaluator[] ofRow = run.bind(keys);
    Evaluator[] sought = run.bind(wanted);
    return new Supplier<>() {
      private final Map<@Nullable Object, List<@Nullable Object[]>> byKey = new HashMap<>();
      private boolean read;

      @Override
      public Rows get() {
        if (!read) {
          source
              .get()
              .drain(
                  row -> {
                    @Nullable Object[] values = Evaluator.all(ofRow, row);
                    if (!Arrays.asList(values).contains(null)) {
                      byKey
                          .computeIfAbsent(Ordering.keyOfRow(values), unused -> new ArrayList<>(1))
                          .add(row);
                    }
                  });
          read = true;
        }
        List<@Nullable Object[]> found =
            byKey.isEmpty()
                ? null
                : byKey.get(Ordering.keyOfRow(Evaluator.all(sought, new Object[0])));
        return found == null ? Rows.NONE : Rows.of(found.iterator(), run);
      }
    };
  }

  @Override
  public int width() {
    return input.width();
  }

  @Override
  public List<Step> inputs() {
    return List.of(input);
  }

  @Override
  public List<Expr> expressions() {
    return Stream.concat(keys.stream(), wanted.stream()).toList();
  }

  @Override
  public String describe() {
    return keys.isEmpty()
        ? "Keep in memory"
        : "Hash lookup: " + Wording.list(keys, ", ") + " = " + Wording.list(wanted, ", ");
  }
}
