package dev.terrella.read;

import dev.terrella.Pair;
import dev.terrella.layer.LayerState;
import dev.terrella.query.join.PairSearch;
import dev.terrella.query.question.Question;
import dev.terrella.query.question.Strategy;
import dev.terrella.query.table.Hit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of a join of two pinned layers. */
final class JoinRun<T> implements Results<Pair<T>> {
  /** Projects one layer's hits. A large shape comes in many pairs in a row, and is read once. */
  private static final class Side<T> {
    private final LayerShapes shapes;
    private final Projection<T> projection;
    private long lastRecord;
    private @Nullable T last;

    Side(LayerState layer, Projection<T> projection) {
      shapes = new LayerShapes(layer);
      this.projection = projection;
    }

    T of(Hit hit) {
      if (last == null || hit.record() != lastRecord) {
        last = projection.of(shapes, hit);
        lastRecord = hit.record();
      }
      return last;
    }
  }

  private final Side<T> first;
  private final Side<T> second;
  private final PairSearch join;
  private List<PairSearch.Pair> batch = List.of();
  private int used;

  JoinRun(LayerState first, Question question, LayerState second, Projection<T> projection) {
    this.first = new Side<>(first, projection);
    this.second = new Side<>(second, projection);
    join =
        new PairSearch(this.first.shapes.table, question, this.second.shapes.table, Strategy.AUTO);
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
    PairSearch.Pair pair = batch.get(used++);
    return new Pair<>(first.of(pair.first()), second.of(pair.second()));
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
