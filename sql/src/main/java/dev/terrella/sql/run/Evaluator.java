package dev.terrella.sql.run;

import org.jspecify.annotations.Nullable;

/** An expression, ready for one run. */
public interface Evaluator {
  @Nullable Object of(@Nullable Object[] row);

  /** Evaluates what reads no column. */
  default @Nullable Object fixed() {
    return of(new Object[0]);
  }

  default boolean holds(@Nullable Object[] row) {
    return of(row) instanceof Boolean truth && truth;
  }

  static @Nullable Object[] all(Evaluator[] evaluators, @Nullable Object[] row) {
    @Nullable Object[] values = new Object[evaluators.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = evaluators[i].of(row);
    }
    return values;
  }
}
