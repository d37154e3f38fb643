package dev.terrella.read;

import dev.terrella.Explanation;
import dev.terrella.index.PropertyIndexes;
import dev.terrella.layer.LayerState;
import dev.terrella.query.plan.Planner;
import dev.terrella.query.plan.Search;
import dev.terrella.query.table.Hit;
import dev.terrella.sphere.bound.Cap;
import dev.terrella.sphere.exact.Vertex;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of a query on a pinned layer, through the R-tree or through a property index. */
final class QueryRun<T> implements Results<T> {
  private final LayerShapes shapes;
  private final QuerySpec query;
  private final Projection<T> projection;
  private final @Nullable Tally tally;
  private final Planner planner;
  private final AccessPath path;
  private final Search search;
  private long slots;
  private int nextRecord;
  private long given;

  QueryRun(
      PropertyIndexes indexes,
      LayerState layer,
      QuerySpec query,
      Projection<T> projection,
      @Nullable Tally tally) {
    shapes = new LayerShapes(layer);
    this.query = query;
    this.projection = projection;
    this.tally = tally;
    planner = Planner.plan(shapes.table, query.window(), query.question(), query.strategy());
    path = AccessPath.choose(indexes, layer, query, planner);
    search = new Search(planner, query.where().on(layer), tally);
  }

  @Override
  public @Nullable T next() {
    if (given == query.limit()) {
      return null;
    }
    given++;
    if (path.records != null) {
      return nextIndexed(path.records);
    }
    if (slots == 0 && (slots = search.nextSlots()) == 0) {
      return null;
    }
    int slot = Long.numberOfTrailingZeros(slots);
    slots &= slots - 1;
    return projection.of(shapes, Hit.of(search.leaf(), slot));
  }

  private @Nullable T nextIndexed(long[] records) {
    while (nextRecord < records.length) {
      long record = records[nextRecord++];
      if (!shapes.layer.record(record).hasGeometry() || shapes.shape(record).isEmpty()) {
        continue;
      }
      boolean wanted = query.where().holds(shapes.layer, record);
      boolean accepted = wanted && planner.test(record);
      if (tally != null) {
        tally.settled(record, wanted, accepted);
      }
      if (accepted) {
        return projection.of(shapes, new Hit(0, record, 0));
      }
    }
    return null;
  }

  long count() {
    if (path.records == null && query.limit() == Long.MAX_VALUE) {
      return search.count();
    }
    long count = 0;
    while (next() != null) {
      count++;
    }
    return count;
  }

  /** Runs the query with the tally that it was given. */
  Account explain(Tally counts) {
    count();
    List<String> plan = new ArrayList<>(List.of("query: " + query.wording()));
    plan.addAll(path.reasons);
    plan.addAll(
        path.records == null
            ? planner.describe()
            : List.of("exact filter: a geodesic test of each feature from the index"));
    List<Explanation.Circle> circles = new ArrayList<>();
    addCircles(planner.circles().inside, true, circles);
    addCircles(planner.circles().outside, false, circles);
    return new Account(
        plan,
        circles,
        counts.acceptedEarly,
        counts.rejectedEarly,
        counts.exactTests,
        Math.min(query.limit(), counts.results));
  }

  private static void addCircles(List<Cap> caps, boolean inside, List<Explanation.Circle> to) {
    for (Cap cap : caps) {
      Vertex centre = cap.centre();
      double degrees = Math.toDegrees(Cap.radiansOf(cap.chord()));
      to.add(new Explanation.Circle(centre.lon, centre.lat, degrees, inside));
    }
  }
}
