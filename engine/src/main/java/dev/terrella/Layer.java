package dev.terrella;

import dev.terrella.storage.IdIndex;
import dev.terrella.storage.StorageException;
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
      return address == IdIndex.ABSENT ? Optional.empty() : Optional.of(state.feature(address));
    } catch (StorageException e) {
      throw Failures.of(e);
    }
  }

  /** Streams every feature, in the order of their ids. */
  public Stream<Feature> features() {
    LayerState state = pin();
    try {
      return PinnedStream.of(state, new FeatureScan(state));
    } catch (StorageException e) {
      state.close();
      throw Failures.of(e);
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

  /** Pins the layer for one query. The caller closes it, or gives it to a {@link PinnedStream}. */
  LayerState pin() {
    Commit commit = snapshot == null ? database.pin() : snapshot.duplicate();
    try {
      return commit.layer(name);
    } catch (NoSuchLayerException e) {
      commit.close();
      throw e;
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
