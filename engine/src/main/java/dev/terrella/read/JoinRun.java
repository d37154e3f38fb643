package dev.terrella.read;

import dev.terrella.query.condition.Evaluator;
import dev.terrella.query.condition.Term;
import dev.terrella.query.condition.Terms;
import dev.terrella.query.join.PairSearch;
import dev.terrella.query.join.Pairing;
import dev.terrella.query.join.Side;
import dev.terrella.query.plan.Estimates;
import dev.terrella.query.question.Way;
import dev.terrella.query.table.Hit;
import dev.terrella.query.table.ShapeTable;
import dev.terrella.source.LayerSource;
import java.util.List;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** One run of a join of two pinned layers. */
final class JoinRun<T, R> implements Results<R> {
  /** One layer, with the plan for its condition. */
  private static final class Input<T> {
    private final LayerSource source;
    private final QuerySpec query;
    private final Projection<T> projection;

    /** Null if there is no condition. */
    private final @Nullable QueryPlan plan;

    private long lastRecord;
    private @Nullable T last;

    Input(LayerSource source, QuerySpec query, Projection<T> projection) {
      this.source = source;
      this.query = query;
      this.projection = projection;
      Term condition = query.condition();
      plan = Terms.isTrue(condition) ? null : new QueryPlan(source, query, condition, true, null);
    }

    long candidates() {
      return plan == null ? source.features() : plan.path().candidates();
    }

    /** A scan is left to the join, which runs it on all cores. */
    Side leading() {
      boolean scans = plan == null || plan.path().way() == Way.SCAN;
      return new Side(
          source, source.table(), test(), plan == null || scans ? null : plan.unordered());
    }

    Side searched(long searches, boolean nearest) {
      ShapeTable few =
          plan != null && Estimates.paysToGather(plan.path(), searches, nearest)
              ? source.gather(plan.unordered())
              : null;
      return few == null
          ? new Side(source, source.table(), test(), null)
          : new Side(source, few, null, null);
    }

    private @Nullable LongPredicate test() {
      return plan == null ? null : new Evaluator(source.rows()).test(query.condition());
    }

    /** A large shape comes in many rows running, and is read once. */
    T project(Hit hit) {
      if (last == null || hit.record() != lastRecord) {
        last = projection.of(source, query.selection(), hit);
        lastRecord = hit.record();
      }
      return last;
    }
  }

  private final Input<T> first;
  private final Input<T> second;
  private final JoinResults<T, R> results;
  private final PairSearch join;
  private List<PairSearch.Row> batch = List.of();
  private int used;

  JoinRun(LayerSource one, JoinSpec spec, LayerSource other, JoinResults<T, R> results) {
    this.results = results;
    first = new Input<>(one, spec.first(), results.projection);
    second = new Input<>(other, spec.second(), results.projection);
    Pairing pairing = spec.pairing();
    boolean firstLeads =
        !pairing.eitherMayLead()
            || Estimates.makesBetterWindows(
                one.table(),
                first.candidates(),
                other.table(),
                second.candidates(),
                pairing.question());
    join =
        new PairSearch(
            firstLeads ? first.leading() : first.searched(second.candidates(), false),
            pairing,
            firstLeads ? second.searched(first.candidates(), pairing.nearest()) : second.leading(),
            firstLeads);
  }

  @Override
  public @Nullable R next() {
    if (used == batch.size()) {
      batch = join.next();
      used = 0;
      if (batch.isEmpty()) {
        return null;
      }
    }
    PairSearch.Row row = batch.get(used++);
    Hit partner = row.second();
    return results.of(
        first.project(row.first()), partner == null ? null : second.project(partner), row);
  }

  long count() {
    return join.count();
  }

  @Override
  public void close() {
    join.close();
  }
}
