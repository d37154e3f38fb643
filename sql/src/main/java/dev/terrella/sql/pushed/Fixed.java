package dev.terrella.sql.pushed;

import dev.terrella.sql.run.Evaluator;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Run;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** The values of expressions that read no column, as they are when a step is opened. */
final class Fixed {
  private final Run run;
  private final IdentityHashMap<Expr, Evaluator> bound = new IdentityHashMap<>(8);

  Fixed(Run run) {
    this.run = run;
  }

  @Nullable Object of(Expr expression) {
    return bound.computeIfAbsent(expression, run::bind).fixed();
  }
}
