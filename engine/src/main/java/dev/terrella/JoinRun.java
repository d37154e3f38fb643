package dev.terrella;

import dev.terrella.query.Join;
import dev.terrella.query.Strategy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of a join of two pinned layers. */
final class JoinRun<T> implements Results<Pair<T>> {
  private final LayerShapes first;
  private final LayerShapes second;
  private final Projection<T> projection;
  private final Join join;
  private List<Join.Pair> batch = List.of();
  private int used;

  JoinRun(LayerState first, Relation relation, LayerState second, Projection<T> projection) {
    this.first = new LayerShapes(first);
    this.second = new LayerShapes(second);
    this.projection = projection;
    join = new Join(this.first.table, relation.question, this.second.table, Strategy.AUTO);
  }

  @Override
  public @Nullable Pair<T> next() {
    if (used == batch.size()) {
      batch = join.next();
      used = 0;
      if (batch.isEmpty()) {
        return null;
      }
    }
    Join.Pair pair = batch.get(used++);
    return new Pair<>(projection.of(first, pair.first()), projection.of(second, pair.second()));
  }

  long count() {
    try {
      return join.count();
    } finally {
      stop();
    }
  }

  @Override
  public void stop() {
    join.close();
  }
}
