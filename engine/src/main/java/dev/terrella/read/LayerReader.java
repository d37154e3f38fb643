package dev.terrella.read;

import dev.terrella.Explanation;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.Neighbour;
import dev.terrella.Pair;
import dev.terrella.index.PropertyIndexes;
import dev.terrella.layer.Commit;
import dev.terrella.layer.Commits;
import dev.terrella.layer.LayerState;
import dev.terrella.query.question.Question;
import dev.terrella.storage.btree.BTree;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a named layer, at a snapshot or else at the latest commit, which each call pins.
 * Thread-safe. A stream passes what storage throws through the given {@code failures}.
 */
public final class LayerReader {
  /** How many results a query reads before it returns its stream. */
  private static final int IDS_AHEAD = 128;

  private static final int FEATURES_AHEAD = 8;

  private final Commits commits;
  private final PropertyIndexes indexes;
  private final @Nullable Commit snapshot;
  private final String name;

  public LayerReader(
      Commits commits, PropertyIndexes indexes, @Nullable Commit snapshot, String name) {
    this.commits = commits;
    this.indexes = indexes;
    this.snapshot = snapshot;
    this.name = name;
  }

  public String name() {
    return name;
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
          new QueryRun<>(indexes, pins.first(), query, projection, null),
          projection == Projection.ID ? IDS_AHEAD : FEATURES_AHEAD,
          failures);
    } catch (RuntimeException e) {
      pins.run();
      throw e;
    }
  }

  public long count(QuerySpec query) {
    try (LayerState state = pin()) {
      return new QueryRun<>(indexes, state, query, Projection.ID, null).count();
    }
  }

  public Account explain(QuerySpec query, Explanation.@Nullable Listener listener) {
    try (LayerState state = pin()) {
      Tally tally = new Tally(state, listener);
      return new QueryRun<>(indexes, state, query, Projection.ID, tally).explain(tally);
    }
  }

  public <T> Stream<Neighbour<T>> nearest(
      NearestSpec nearest, Projection<T> projection, UnaryOperator<RuntimeException> failures) {
    Pins pins = pinWith(this);
    try {
      return PinnedStream.of(
          pins,
          new NearestRun<>(pins.first(), nearest, projection),
          nearest.limit() < IDS_AHEAD ? IDS_AHEAD : 0,
          failures);
    } catch (RuntimeException e) {
      pins.run();
      throw e;
    }
  }

  public <T> Stream<Pair<T>> join(
      Question question,
      LayerReader other,
      Projection<T> projection,
      UnaryOperator<RuntimeException> failures) {
    Pins pins = pinWith(other);
    try {
      return PinnedStream.of(
          pins, new JoinRun<>(pins.first(), question, pins.second(), projection), 0, failures);
    } catch (RuntimeException e) {
      pins.run();
      throw e;
    }
  }

  public long joinCount(Question question, LayerReader other) {
    Pins pins = pinWith(other);
    try {
      return new JoinRun<>(pins.first(), question, pins.second(), Projection.ID).count();
    } finally {
      pins.run();
    }
  }

  /** Pins the layer for one query. The caller closes it. */
  public LayerState pin() {
    Commit commit = snapshot == null ? commits.pin() : snapshot.duplicate();
    try {
      return commit.layer(name);
    } catch (RuntimeException e) {
      commit.close();
      throw e;
    }
  }

  /** Pins this layer and another. Two that read the same commits get the same one. */
  private Pins pinWith(LayerReader other) {
    LayerState state = pin();
    if (other == this) {
      return new Pins(state, state);
    }
    try {
      boolean together = other.commits == commits && Objects.equals(other.snapshot, snapshot);
      return new Pins(state, together ? state.commit().layer(other.name) : other.pin());
    } catch (RuntimeException e) {
      state.close();
      throw e;
    }
  }
}
