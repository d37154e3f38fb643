package dev.terrella.read;

import dev.terrella.Explanation;
import dev.terrella.order.InOrder;
import dev.terrella.order.Position;
import dev.terrella.order.Ranking;
import dev.terrella.query.access.OrderedIndex;
import dev.terrella.query.access.Passing;
import dev.terrella.query.access.Walk;
import dev.terrella.query.condition.Evaluator;
import dev.terrella.query.condition.SortOrder;
import dev.terrella.query.condition.Term;
import dev.terrella.query.condition.Terms;
import dev.terrella.query.nearest.NearestSearch;
import dev.terrella.query.nearest.NearestWalk;
import dev.terrella.query.plan.AccessPath;
import dev.terrella.query.plan.AccessPlanner;
import dev.terrella.query.plan.Planner;
import dev.terrella.query.plan.WalkBudget;
import dev.terrella.query.question.Nearness;
import dev.terrella.query.question.Way;
import dev.terrella.query.table.Hits;
import dev.terrella.source.LayerSource;
import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.exact.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Asks the planner how to answer a query on a pinned layer, and opens what it chose. Used once. */
final class QueryPlan {
  private final LayerSource source;
  private final QuerySpec query;
  private final @Nullable Tally tally;
  private final Evaluator evaluator;
  private final AccessPlanner planner;
  private final AccessPath path;
  private InOrder.@Nullable Walking walking;
  private @Nullable InOrder ordered;

  /** Plans for a condition that is true of all the query's results, and perhaps of more. */
  QueryPlan(
      LayerSource source,
      QuerySpec query,
      Term condition,
      boolean readsResults,
      @Nullable Tally tally) {
    this.source = source;
    this.query = query;
    this.tally = tally;
    evaluator = new Evaluator(source.rows());
    planner = new AccessPlanner(source, query.strategy(), query.preferred(), readsResults);
    path = planner.choose(condition);
  }

  AccessPath path() {
    return path;
  }

  Hits unordered() {
    return path.open(evaluator, tally);
  }

  /** Returns the features in the query's order, from its cursor on. The caller closes them. */
  InOrder ordered() {
    List<SortOrder> order = Ranking.plain(query.order());
    Ranking ranking = new Ranking(source, order);
    Position after = query.cursor() == null ? null : Position.parse(query.cursor(), order);
    SortOrder first = order.get(0);
    if (first.term() instanceof Term.Metres to && !first.descending() && !first.nullsFirst()) {
      // Ties and the features before a cursor are found on top of those that are wanted.
      boolean bounded = after == null && order.size() == 1;
      Nearness anywhere = new Nearness(to.globe(), Double.POSITIVE_INFINITY);
      walkNearest(to, anywhere, bounded ? query.wanted() : QuerySpec.NO_LIMIT, true);
    } else {
      walkIndex(first, InOrder.start(ranking, after));
    }
    return start(ranking, after);
  }

  /** Returns the features by their distance, which may go on past the greatest that is asked. */
  InOrder nearest(Term.Metres to, Nearness within) {
    walkNearest(to, within, query.wanted(), false);
    return start(new Ranking(source, List.of(new SortOrder(to, false, false))), null);
  }

  /** Returns the distance of the feature that {@link #nearest} stands on, if it has one. */
  @Nullable Double metres(Term.Metres to, InOrder hits) {
    return hits.isWalking() && walking != null && walking.walk() instanceof NearestWalk walk
        ? (Double) walk.metres()
        : (Double) evaluator.value(to).apply(hits.record());
  }

  private InOrder start(Ranking ranking, @Nullable Position after) {
    ordered =
        new InOrder(
            ranking, walking, this::unordered, after, query.wanted(), source.layer::scratchFolder);
    return ordered;
  }

  private void walkIndex(SortOrder key, OrderedIndex.@Nullable Place start) {
    AccessPlanner.IndexWalk chosen =
        planner.walkIndex(query.condition(), key.term(), query.wanted(), path);
    if (chosen != null) {
      Walk walk = chosen.slice().walk(key.descending(), key.nullsFirst(), start);
      Hits passing = Passing.of(walk, charged(chosen.rest(), chosen.budget()));
      walking = new InOrder.Walking(chosen.name(), walk, passing, chosen.budget());
    }
  }

  private void walkNearest(Term.Metres to, Nearness within, long wanted, boolean withUnplaced) {
    Term where = query.condition();
    WalkBudget budget =
        to.window().isEmpty() ? null : planner.walkNearest(where, to, query.wanted(), path);
    if (budget != null) {
      LongPredicate keeps = charged(where, budget);
      NearestSearch search =
          new NearestSearch(source, source.table(), to.window(), within, wanted, keeps).fromRoot();
      Walk walk =
          new NearestWalk(search, withUnplaced ? Passing.of(source.unplaced(), keeps) : null);
      walking = new InOrder.Walking("the R-tree, nearest first", walk, walk, budget);
    }
  }

  private @Nullable LongPredicate charged(Term rest, WalkBudget budget) {
    LongPredicate test = AccessPath.test(evaluator, rest, tally);
    return test == null ? null : budget.charging(test);
  }

  /** Words what was done, once the query has run. */
  Account account(String wording, Tally counts, long results) {
    List<String> lines = new ArrayList<>(List.of("query: " + wording));
    List<Explanation.Circle> circles = new ArrayList<>();
    boolean sorted = ordered != null && ordered.hasSorted();
    if (walking != null && ordered != null) {
      lines.add(
          "access: "
              + walking.name()
              + (sorted ? ", given up after " + ordered.walked() + " results" : ", in order"));
    }
    if (walking != null && !sorted) {
      lines.add("not taken: a sort of about " + path.candidates() + " from " + path.name());
    } else {
      if (query.window() == null || !Terms.isTrue(query.where()) || path.way() != Way.TREE) {
        lines.addAll(planner.describe(path));
      }
      describeFilters(lines, circles);
      if (sorted) {
        boolean all = query.wanted() == QuerySpec.NO_LIMIT;
        lines.add(all ? "order: a sort" : "order: the first " + query.wanted() + " are kept");
      }
    }
    return new Account(
        lines, circles, counts.acceptedEarly, counts.rejectedEarly, counts.exactTests, results);
  }

  private void describeFilters(List<String> lines, List<Explanation.Circle> circles) {
    Planner filters = path.filters();
    if (filters != null) {
      lines.addAll(filters.describe());
      addCircles(filters.circles().inside, true, circles);
      addCircles(filters.circles().outside, false, circles);
    } else if (Evaluator.needsShape(path.rest())) {
      lines.add("exact filter: a geodesic test of each feature that passes the other tests");
    }
  }

  private static void addCircles(List<Cap> caps, boolean inside, List<Explanation.Circle> to) {
    for (Cap cap : caps) {
      Vertex centre = cap.centre();
      double degrees = Math.toDegrees(Cap.radiansOf(cap.chord()));
      to.add(new Explanation.Circle(centre.lon, centre.lat, degrees, inside));
    }
  }
}
