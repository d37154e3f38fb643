package dev.terrella.read;

import dev.terrella.Counted;
import dev.terrella.Explanation;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.Neighbour;
import dev.terrella.Overview;
import dev.terrella.Page;
import dev.terrella.index.PropertyIndexes;
import dev.terrella.layer.LayerState;
import dev.terrella.order.Ranking;
import dev.terrella.query.join.Pairing;
import dev.terrella.query.plan.PointSearch;
import dev.terrella.query.question.Question;
import dev.terrella.query.table.Hits;
import dev.terrella.source.LayerSource;
import dev.terrella.sphere.exact.Vertex;
import dev.terrella.storage.btree.BTree;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a named layer, at the version that each call pins. As thread-safe as its {@link Versions}.
 * A stream passes what storage throws through the given {@code failures}.
 */
public final class LayerReader {
  /** How many results a query reads before it returns its stream. */
  private static final int IDS_AHEAD = 128;

  private static final int FEATURES_AHEAD = 8;

  private final Versions versions;
  private final PropertyIndexes indexes;
  private final String name;

  public LayerReader(Versions versions, PropertyIndexes indexes, String name) {
    this.versions = versions;
    this.indexes = indexes;
    this.name = name;
  }

  public String name() {
    return name;
  }

  public LayerReader stoppedBy(BooleanSupplier stop) {
    return new LayerReader(new Stoppable(versions, stop), indexes, name);
  }

  public long size() {
    try (LayerState state = pin()) {
      return state.stored().counts().features();
    }
  }

  public Optional<Feature> get(FeatureId id) {
    try (LayerState state = pin()) {
      long address = state.find(id);
      return address == BTree.ABSENT ? Optional.empty() : Optional.of(state.feature(address));
    }
  }

  public Stream<Feature> all(UnaryOperator<RuntimeException> failures) {
    Pins pins = pinWith(this);
    try {
      return PinnedStream.of(pins, new FeatureScan(pins.first()), 0, failures);
    } catch (RuntimeException e) {
      pins.run();
      throw e;
    }
  }

  public <T> Stream<T> query(
      QuerySpec query, Projection<T> projection, UnaryOperator<RuntimeException> failures) {
    Pins pins = pinWith(this);
    try {
      return PinnedStream.of(
          pins,
          new QueryRun<>(source(pins.first()), query, projection, null),
          projection == Projection.ID ? IDS_AHEAD : FEATURES_AHEAD,
          failures);
    } catch (RuntimeException e) {
      pins.run();
      throw e;
    }
  }

  public <T> Page<T> page(QuerySpec query, Projection<T> projection) {
    QuerySpec oneMore =
        query
            .withOrder(Ranking.plain(query.order()), query.cursor())
            .withRange(query.offset(), Math.min(query.limit(), QuerySpec.NO_LIMIT - 1) + 1);
    try (LayerState state = pin();
        QueryRun<T> run = new QueryRun<>(source(state), oneMore, projection, null)) {
      return run.page();
    }
  }

  public long count(QuerySpec query) {
    // The order decides which features count only if a cursor is a place in it.
    QuerySpec counted =
        query.cursor() == null && query.isOrdered() ? query.withOrder(List.of(), null) : query;
    try (LayerState state = pin();
        QueryRun<FeatureId> run = new QueryRun<>(source(state), counted, Projection.ID, null)) {
      return run.count();
    }
  }

  public void idsAt(Question question, double[] lonLats, ObjIntConsumer<FeatureId> action) {
    try (LayerState state = pin()) {
      LayerSource source = source(state);
      PointSearch search = new PointSearch(source.table(), question, null);
      for (int point = 0; 2 * point < lonLats.length; point++) {
        for (Hits hits = search.at(lonLats[2 * point], lonLats[2 * point + 1]); hits.next(); ) {
          action.accept(source.id(hits.hit()), point);
        }
      }
    }
  }

  public Overview overview(Vertex centre, double reachRadians, double grainRadians, int most) {
    try (LayerState state = pin()) {
      return OverviewSearch.of(source(state), centre, reachRadians, grainRadians, most);
    }
  }

  /** Gives the address of each result's record, and returns their number. */
  public static long forEach(LayerSource source, QuerySpec query, LongConsumer action) {
    try (QueryRun<FeatureId> run = new QueryRun<>(source, query, Projection.ID, null)) {
      return run.forEach(action);
    }
  }

  public Account explain(QuerySpec query, Explanation.@Nullable Listener listener) {
    try (LayerState state = pin()) {
      Tally tally = new Tally(state, listener);
      try (QueryRun<FeatureId> run = new QueryRun<>(source(state), query, Projection.ID, tally)) {
        return run.explain(tally);
      }
    }
  }

  public <T> Stream<Neighbour<T>> nearest(
      NearestSpec nearest, Projection<T> projection, UnaryOperator<RuntimeException> failures) {
    Pins pins = pinWith(this);
    try {
      return PinnedStream.of(
          pins,
          new NearestRun<>(source(pins.first()), nearest, projection, null),
          nearest.query().limit() < IDS_AHEAD ? IDS_AHEAD : 0,
          failures);
    } catch (RuntimeException e) {
      pins.run();
      throw e;
    }
  }

  public Account explain(NearestSpec nearest) {
    try (LayerState state = pin()) {
      Tally tally = new Tally(state, null);
      try (var run = new NearestRun<>(source(state), nearest, Projection.ID, tally)) {
        return run.explain(tally);
      }
    }
  }

  public <T, R> Stream<R> join(
      JoinSpec join,
      LayerReader other,
      JoinResults<T, R> results,
      UnaryOperator<RuntimeException> failures) {
    Pins pins = pinWith(other);
    try {
      return PinnedStream.of(pins, start(pins, join, other, results), 0, failures);
    } catch (RuntimeException e) {
      pins.run();
      throw e;
    }
  }

  public <T> Stream<Counted<T>> countEach(
      JoinSpec join,
      LayerReader other,
      Projection<T> projection,
      UnaryOperator<RuntimeException> failures) {
    return join(
        join.withRows(Pairing.Rows.COUNTS), other, JoinResults.counts(projection), failures);
  }

  public long joinCount(JoinSpec join, LayerReader other) {
    Pins pins = pinWith(other);
    try (var run = start(pins, join, other, JoinResults.matches(Projection.ID))) {
      return run.count();
    } finally {
      pins.run();
    }
  }

  private <T, R> JoinRun<T, R> start(
      Pins pins, JoinSpec join, LayerReader other, JoinResults<T, R> results) {
    return new JoinRun<>(source(pins.first()), join, other.source(pins.second()), results);
  }

  private LayerSource source(LayerState state) {
    return new LayerSource(state, indexes);
  }

  /** Pins the layer for one query. The caller closes it. */
  public LayerState pin() {
    return versions.pin(name);
  }

  /** Pins this layer and another. Two that read the same versions get the same one. */
  private Pins pinWith(LayerReader other) {
    LayerState state = pin();
    if (other == this) {
      return new Pins(state, state);
    }
    try {
      boolean together = other.versions.equals(versions);
      return new Pins(state, together ? versions.pinBeside(state, other.name) : other.pin());
    } catch (RuntimeException e) {
      state.close();
      throw e;
    }
  }
}
