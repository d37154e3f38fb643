package dev.terrella;

import dev.terrella.storage.btree.BTree;
import dev.terrella.storage.file.StorageException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A named set of features, for reading. Thread-safe. One that came from a {@link Database} reads
 * the latest commit at each call; one from a {@link Snapshot} reads that snapshot.
 *
 * <p>A stream reads the one commit that it started on, whatever is written meanwhile. That commit's
 * space is not reused until the stream has ended, been closed or been collected, so close a stream
 * that you stop reading early.
 *
 * <p>Methods throw {@link NoSuchLayerException} if the layer has been dropped, and {@link
 * IllegalStateException} if its database or snapshot is closed.
 */
public final class Layer {
  /** How many results a query reads before it returns its stream. */
  private static final int IDS_AHEAD = 128;

  private static final int FEATURES_AHEAD = 8;

  private final Database database;
  private final @Nullable Commit snapshot;
  private final String name;

  Layer(Database database, @Nullable Commit snapshot, String name) {
    this.database = database;
    this.snapshot = snapshot;
    this.name = name;
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the number of features. */
  public long size() {
    try (LayerState state = pin()) {
      return state.stored().counts().features();
    }
  }

  /** Returns the feature with an id, if there is one. */
  public Optional<Feature> get(FeatureId id) {
    try (LayerState state = pin()) {
      long address = state.find(id);
      return address == BTree.ABSENT ? Optional.empty() : Optional.of(state.feature(address));
    } catch (StorageException e) {
      throw Failures.of(e);
    }
  }

  /** Streams every feature, in the order of their ids. */
  public Stream<Feature> features() {
    Pins pins = pinWith(this);
    try {
      return PinnedStream.of(pins, new FeatureScan(pins.first()), 0);
    } catch (RuntimeException e) {
      throw release(pins, e);
    }
  }

  /** Streams the features that answer a query, in no set order. */
  public Stream<Feature> features(Query query) {
    return stream(query, Projection.FEATURE, FEATURES_AHEAD);
  }

  /** Streams the ids of the features that answer a query. That reads far less than the features. */
  public Stream<FeatureId> ids(Query query) {
    return stream(query, Projection.ID, IDS_AHEAD);
  }

  private <T> Stream<T> stream(Query query, Projection<T> projection, int ahead) {
    Pins pins = pinWith(this);
    try {
      return PinnedStream.of(
          pins, new QueryRun<>(database, pins.first(), query, projection, null), ahead);
    } catch (RuntimeException e) {
      throw release(pins, e);
    }
  }

  /** Counts the features that answer a query. Whole subtrees count without being read. */
  public long count(Query query) {
    try (LayerState state = pin()) {
      return new QueryRun<>(database, state, query, Projection.ID, null).count();
    } catch (StorageException e) {
      throw Failures.of(e);
    }
  }

  /** Runs a query, and tells its plan and what each filter did. */
  public Explanation explain(Query query) {
    return explainTo(query, null);
  }

  /** As {@link #explain(Query)}, and tells a listener how each candidate was settled. */
  public Explanation explain(Query query, Explanation.Listener listener) {
    return explainTo(query, listener);
  }

  private Explanation explainTo(Query query, Explanation.@Nullable Listener listener) {
    try (LayerState state = pin()) {
      Tally tally = new Tally(state, listener);
      return new QueryRun<>(database, state, query, Projection.ID, tally).explain(tally);
    } catch (StorageException e) {
      throw Failures.of(e);
    }
  }

  /** Streams features with their distances, the nearest first. Each is found as it is asked for. */
  public Stream<Neighbour<Feature>> features(Nearest nearest) {
    return stream(nearest, Projection.FEATURE);
  }

  /** Streams ids with their distances, the nearest first. Each is found as it is asked for. */
  public Stream<Neighbour<FeatureId>> ids(Nearest nearest) {
    return stream(nearest, Projection.ID);
  }

  private <T> Stream<Neighbour<T>> stream(Nearest nearest, Projection<T> projection) {
    Pins pins = pinWith(this);
    try {
      int ahead = nearest.limit < IDS_AHEAD ? IDS_AHEAD : 0;
      return PinnedStream.of(pins, new NearestRun<>(pins.first(), nearest, projection), ahead);
    } catch (RuntimeException e) {
      throw release(pins, e);
    }
  }

  /**
   * Streams each pair of a feature here and one of another layer that stand in a relation, in no
   * set order. The other layer may be this one, or in another database. It works on all cores,
   * through the common fork-join pool. Pairs may share a feature, so copy its geometry before
   * changing it.
   */
  public Stream<Pair<Feature>> joinFeatures(Relation relation, Layer other) {
    return stream(relation, other, Projection.FEATURE);
  }

  /** As {@link #joinFeatures}, for the ids alone. */
  public Stream<Pair<FeatureId>> joinIds(Relation relation, Layer other) {
    return stream(relation, other, Projection.ID);
  }

  private <T> Stream<Pair<T>> stream(Relation relation, Layer other, Projection<T> projection) {
    Pins pins = pinWith(other);
    try {
      return PinnedStream.of(
          pins, new JoinRun<>(pins.first(), relation, pins.second(), projection), 0);
    } catch (RuntimeException e) {
      throw release(pins, e);
    }
  }

  /** Counts the pairs of {@link #joinFeatures}. */
  public long joinCount(Relation relation, Layer other) {
    Pins pins = pinWith(other);
    try {
      return new JoinRun<>(pins.first(), relation, pins.second(), Projection.ID).count();
    } catch (StorageException e) {
      throw Failures.of(e);
    } finally {
      pins.run();
    }
  }

  /** Describes the layer. This reads the tree's upper levels and the shapes at its fringe. */
  public LayerInfo info() {
    try (LayerState state = pin()) {
      return new LayerInfo(state);
    } catch (StorageException e) {
      throw Failures.of(e);
    }
  }

  /** Pins the layer for one query. The caller closes it. */
  LayerState pin() {
    Commit commit = snapshot == null ? database.pin() : snapshot.duplicate();
    try {
      return commit.layer(name);
    } catch (NoSuchLayerException e) {
      commit.close();
      throw e;
    }
  }

  /** Pins this layer and another. Two that read the same commits get the same one. */
  private Pins pinWith(Layer other) {
    LayerState state = pin();
    if (other == this) {
      return new Pins(state, state);
    }
    try {
      boolean together = other.database == database && Objects.equals(other.snapshot, snapshot);
      return new Pins(state, together ? state.commit().layer(other.name) : other.pin());
    } catch (RuntimeException e) {
      state.close();
      throw e;
    }
  }

  private static RuntimeException release(Pins pins, RuntimeException failure) {
    pins.run();
    return failure instanceof StorageException storage ? Failures.of(storage) : failure;
  }

  @Override
  public String toString() {
    return name;
  }
}
