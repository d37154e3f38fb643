package dev.terrella.read;

import dev.terrella.Neighbour;
import dev.terrella.order.InOrder;
import dev.terrella.query.condition.Term;
import dev.terrella.query.condition.Terms;
import dev.terrella.query.nearest.NearestSearch;
import dev.terrella.query.nearest.NearestWalk;
import dev.terrella.query.plan.AccessPlanner;
import dev.terrella.query.question.Nearness;
import dev.terrella.query.table.Hits;
import dev.terrella.source.LayerSource;
import dev.terrella.sphere.measure.Distances;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One run of a search for nearest neighbours on a pinned layer. */
final class NearestRun<T> implements Results<Neighbour<T>> {
  private final LayerSource source;
  private final NearestSpec nearest;
  private final Projection<T> projection;
  private final Hits hits;

  /** Null if there is no condition, which leaves nothing to choose. */
  private final @Nullable QueryPlan plan;

  private long left;

  NearestRun(
      LayerSource source, NearestSpec nearest, Projection<T> projection, @Nullable Tally tally) {
    this.source = source;
    this.nearest = nearest;
    this.projection = projection;
    QuerySpec query = nearest.query();
    Nearness within = nearest.within();
    left = query.limit();
    if (Terms.isTrue(query.where()) && query.preferred() == null && tally == null) {
      plan = null;
      NearestSearch search =
          new NearestSearch(source, source.table(), nearest.window(), within, left, null);
      hits = new NearestWalk(search.fromRoot(), null);
    } else {
      Term condition =
          Double.isInfinite(within.metres())
              ? query.where()
              : Terms.and(AccessPlanner.within(distance(), within.metres()), query.where());
      plan = new QueryPlan(source, query, condition, true, tally);
      hits = plan.nearest(distance(), within);
    }
  }

  private Term.Metres distance() {
    return new Term.Metres(nearest.within().globe(), nearest.window());
  }

  @Override
  public @Nullable Neighbour<T> next() {
    if (left-- <= 0 || !hits.next()) {
      return null;
    }
    Double metres =
        plan == null
            ? (Double) ((NearestWalk) hits).metres()
            : plan.metres(distance(), (InOrder) hits);
    if (metres == null || metres > Distances.inclusive(nearest.within().metres())) {
      left = 0;
      return null;
    }
    return new Neighbour<>(projection.of(source, nearest.query().selection(), hits.hit()), metres);
  }

  /** Runs the search with the tally that it was given. */
  Account explain(Tally counts) {
    long results = 0;
    while (next() != null) {
      results++;
    }
    String wording = "nearest to " + nearest.window().figure() + nearest.query().clauses();
    return Objects.requireNonNull(plan).account(wording, counts, results);
  }

  @Override
  public void close() {
    if (plan != null) {
      ((InOrder) hits).close();
    }
  }
}
