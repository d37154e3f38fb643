package dev.terrella.sql.pushed;

import dev.terrella.Layer;
import dev.terrella.Query;
import dev.terrella.sql.run.Expr;
import dev.terrella.sql.run.Rows;
import dev.terrella.sql.run.Run;
import dev.terrella.sql.run.Step;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One row, with the number that a query has. The engine counts whole subtrees unread. */
public record Count(Scan scan) implements Step {
  /** Returns one row, with a count in its last column. */
  static Rows row(long count, int width, Run run) {
    @Nullable Object[] row = new Object[width];
    row[width - 1] = count;
    return Rows.of(Collections.singleton(row).iterator(), run);
  }

  @Override
  public Supplier<Rows> bind(Run run) {
    Layer layer = run.layer(scan.table().name());
    Supplier<Query> queries = scan.queries(run, layer, Query.all());
    return () -> row(layer.count(queries.get()), 1, run);
  }

  @Override
  public int width() {
    return 1;
  }

  @Override
  public List<Expr> expressions() {
    return scan.expressions();
  }

  @Override
  public String describe() {
    return scan.reading(new BitSet()).describe().replaceFirst("query", "count");
  }
}
