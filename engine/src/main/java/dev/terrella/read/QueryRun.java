package dev.terrella.read;

import dev.terrella.Page;
import dev.terrella.order.InOrder;
import dev.terrella.order.Ranking;
import dev.terrella.query.condition.SortOrder;
import dev.terrella.query.condition.Term;
import dev.terrella.query.condition.Terms;
import dev.terrella.query.plan.Planner;
import dev.terrella.query.table.Hit;
import dev.terrella.query.table.Hits;
import dev.terrella.source.LayerSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** One run of a query on a pinned layer. */
final class QueryRun<T> implements Results<T> {
  private final LayerSource source;
  private final QuerySpec query;
  private final Projection<T> projection;
  private final Hits hits;

  /** Null for a window or an id alone, which leaves nothing to choose. */
  private final @Nullable QueryPlan plan;

  /** The features that were given or skipped. */
  private long found;

  QueryRun(LayerSource source, QuerySpec query, Projection<T> projection, @Nullable Tally tally) {
    this.source = source;
    this.query = query;
    this.projection = projection;
    Hits direct =
        query.isOrdered() || query.preferred() != null || tally != null
            ? null
            : direct(source, query);
    if (direct != null) {
      plan = null;
      hits = direct;
    } else {
      plan = new QueryPlan(source, query, query.condition(), projection != Projection.ID, tally);
      hits = query.isOrdered() ? plan.ordered() : plan.unordered();
    }
  }

  private static @Nullable Hits direct(LayerSource source, QuerySpec query) {
    Term condition =
        Terms.isTrue(query.where())
            ? query.window()
            : query.window() == null ? query.where() : null;
    if (condition instanceof Term.Spatial window) {
      return Planner.search(source.table(), window.window(), window.question(), query.strategy());
    }
    return condition == null ? null : source.byId(condition);
  }

  @Override
  public @Nullable T next() {
    return advance() ? projection.of(source, query.selection(), hits.hit()) : null;
  }

  private boolean advance() {
    while (query.limit() > 0 && found < query.wanted() && hits.next()) {
      if (++found > query.skipped()) {
        return true;
      }
    }
    return false;
  }

  long count() {
    if (query.limit() == QuerySpec.NO_LIMIT) {
      return Math.max(0, hits.count() - query.skipped());
    }
    long count = 0;
    while (advance()) {
      count++;
    }
    return count;
  }

  long forEach(LongConsumer action) {
    long count = 0;
    for (; advance(); count++) {
      action.accept(hits.record());
    }
    return count;
  }

  /** Runs a query that has an order, and a limit of one more than the page is to hold. */
  Page<T> page() {
    List<T> results = new ArrayList<>();
    Hit last = null;
    while (results.size() < query.limit() - 1 && advance()) {
      last = hits.hit();
      results.add(projection.of(source, query.selection(), last));
    }
    List<SortOrder> order = Ranking.plain(query.order());
    return new Page<>(
        results,
        last != null && results.size() == query.limit() - 1 && advance()
            ? Optional.of(new Ranking(source, order).positionOf(last).toCursor(order))
            : Optional.empty());
  }

  /** Runs the query with the tally that it was given. */
  Account explain(Tally counts) {
    long results = count();
    return Objects.requireNonNull(plan).account(query.toString(), counts, results);
  }

  @Override
  public void close() {
    if (plan != null && hits instanceof InOrder ordered) {
      ordered.close();
    }
  }
}
