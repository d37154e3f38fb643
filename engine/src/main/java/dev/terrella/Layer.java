package dev.terrella;

import dev.terrella.layer.LayerState;
import dev.terrella.read.JoinResults;
import dev.terrella.read.LayerReader;
import dev.terrella.read.Projection;
import dev.terrella.sphere.exact.Vertex;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/**
 * A named set of features, for reading. Thread-safe. One that came from a {@link Database} reads
 * the latest commit at each call; one from a {@link Snapshot} reads that snapshot; and one from a
 * {@link Transaction} reads its writes, and is for its thread alone.
 *
 * <p>A stream reads the one commit that it started on, whatever is written meanwhile. That commit's
 * space is not reused until the stream has ended, been closed or been collected, so close a stream
 * that you stop reading early.
 *
 * <p>Methods throw {@link NoSuchLayerException} if the layer has been dropped, and {@link
 * IllegalStateException} if its database or snapshot is closed.
 */
public final class Layer {
  private final LayerReader reader;

  Layer(LayerReader reader) {
    this.reader = reader;
  }

  /** Returns the name. */
  public String name() {
    return reader.name();
  }

  /**
   * Returns this layer with a way to cancel its reads, or to give them a time limit. They ask the
   * supplier often, from any thread, and throw {@link CancellationException} soon after it says
   * true. Work on one shape is not broken off.
   */
  public Layer stoppedBy(BooleanSupplier stop) {
    return new Layer(reader.stoppedBy(Objects.requireNonNull(stop)));
  }

  /** Returns the number of features. */
  public long size() {
    try {
      return reader.size();
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Returns the feature with an id, if there is one. */
  public Optional<Feature> get(FeatureId id) {
    try {
      return reader.get(id);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Streams every feature, in the order of their ids. */
  public Stream<Feature> features() {
    try {
      return reader.all(Failures.PUBLIC);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Streams the features that answer a query, in its order if it has one. */
  public Stream<Feature> features(Query query) {
    try {
      return reader.query(query.spec, Projection.FEATURE, Failures.PUBLIC);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Streams the ids of the features that answer a query. That reads far less than the features. */
  public Stream<FeatureId> ids(Query query) {
    try {
      return reader.query(query.spec, Projection.ID, Failures.PUBLIC);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /**
   * Returns as many features as the query's limit, in its order or else by id, and a cursor for
   * those that follow.
   */
  public Page<Feature> page(Query query) {
    try {
      return reader.page(query.spec, Projection.FEATURE);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** As {@link #page}, for the ids alone. */
  public Page<FeatureId> pageOfIds(Query query) {
    try {
      return reader.page(query.spec, Projection.ID);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /**
   * Finds the features that stand in a relation to each of many points, at one commit. That is
   * several times as fast as a query for each.
   *
   * @param lonLats the longitude and the latitude of one point, then those of the next
   * @param action takes each id with its point's index, counted from 0, in the order of the points
   * @throws InvalidFeatureException if a point is not on the globe, before anything is found
   */
  public void idsAt(Relation relation, double[] lonLats, ObjIntConsumer<FeatureId> action) {
    double[] checked = Window.checked(lonLats);
    try {
      reader.idsAt(relation.question, checked, action);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Counts the features that answer a query. Whole subtrees count without being read. */
  public long count(Query query) {
    try {
      return reader.count(query.spec);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Runs a query, and tells its plan and what each filter did. */
  public Explanation explain(Query query) {
    try {
      return new Explanation(reader.explain(query.spec, null));
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** As {@link #explain(Query)}, and tells a listener how each candidate was settled. */
  public Explanation explain(Query query, Explanation.Listener listener) {
    try {
      return new Explanation(reader.explain(query.spec, listener));
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Runs a nearest search, and tells its plan. */
  public Explanation explain(Nearest nearest) {
    try {
      return new Explanation(reader.explain(nearest.spec()));
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Streams features with their distances, the nearest first. Each is found as it is asked for. */
  public Stream<Neighbour<Feature>> features(Nearest nearest) {
    try {
      return reader.nearest(nearest.spec(), Projection.FEATURE, Failures.PUBLIC);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Streams ids with their distances, the nearest first. Each is found as it is asked for. */
  public Stream<Neighbour<FeatureId>> ids(Nearest nearest) {
    try {
      return reader.nearest(nearest.spec(), Projection.ID, Failures.PUBLIC);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /**
   * Streams each pair of a feature here and one of another layer that stand in a relation, in no
   * set order. The other layer may be this one, or in another database. It works on all cores,
   * through the common fork-join pool. Pairs may share a feature, so copy its geometry before
   * changing it.
   */
  public Stream<Pair<Feature>> joinFeatures(Relation relation, Layer other) {
    try {
      return reader.join(
          Join.on(relation).spec(),
          other.reader,
          JoinResults.pairs(Projection.FEATURE),
          Failures.PUBLIC);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** As {@link #joinFeatures(Relation, Layer)}, for the ids alone. */
  public Stream<Pair<FeatureId>> joinIds(Relation relation, Layer other) {
    try {
      return reader.join(
          Join.on(relation).spec(),
          other.reader,
          JoinResults.pairs(Projection.ID),
          Failures.PUBLIC);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Counts the pairs of {@link #joinFeatures(Relation, Layer)}. */
  public long joinCount(Relation relation, Layer other) {
    return joinCount(Join.on(relation), other);
  }

  /**
   * Streams the rows of a join of this layer with another. It works on all cores, in bounded
   * memory. Rows may share a feature, so copy its geometry before changing it.
   */
  public Stream<Match<Feature>> joinFeatures(Join join, Layer other) {
    try {
      return reader.join(
          join.spec(), other.reader, JoinResults.matches(Projection.FEATURE), Failures.PUBLIC);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** As {@link #joinFeatures(Join, Layer)}, for the ids alone. */
  public Stream<Match<FeatureId>> joinIds(Join join, Layer other) {
    try {
      return reader.join(
          join.spec(), other.reader, JoinResults.matches(Projection.ID), Failures.PUBLIC);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Counts the rows of a join. */
  public long joinCount(Join join, Layer other) {
    try {
      return reader.joinCount(join.spec(), other.reader);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Streams each feature here with the number of its partners, whatever rows the join keeps. */
  public Stream<Counted<Feature>> countEachFeature(Join join, Layer other) {
    try {
      return reader.countEach(join.spec(), other.reader, Projection.FEATURE, Failures.PUBLIC);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** As {@link #countEachFeature}, for the ids alone. */
  public Stream<Counted<FeatureId>> countEachId(Join join, Layer other) {
    try {
      return reader.countEach(join.spec(), other.reader, Projection.ID, Failures.PUBLIC);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /**
   * Returns what a map of the circle around a point can show. Its cost follows the number of grains
   * in view, and hardly the number of features: small ones are counted from the R-tree's totals.
   *
   * @param grain the size of a cluster, such as a few pixels. It grows as needed to keep the
   *     clusters to 12,000. Sketches are three times as fine, and have about 150,000 vertices in
   *     all at most.
   * @param mostSketches how many of the features that are larger than the grain may be sketched
   * @throws InvalidFeatureException if the point is not on the globe
   */
  public Overview overview(
      double lon, double lat, Distance radius, Distance grain, int mostSketches) {
    double[] centre = Window.checked(new double[] {lon, lat});
    try {
      return reader.overview(
          new Vertex(centre[0], centre[1]), radius.radians(), grain.radians(), mostSketches);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Returns {@link LayerInfo#properties}, at almost no cost. */
  public Map<String, Set<PropertyType>> properties() {
    try (LayerState state = pin()) {
      return LayerInfo.propertiesOf(state.stored().schema());
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Returns the kinds of ids and properties that there are, at almost no cost. */
  public LayerSchema schema() {
    try (LayerState state = pin()) {
      return new LayerSchema(state);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Returns a box that holds every shape, at almost no cost, or nothing if there is none. */
  public Optional<GlobeBox> globeBox() {
    try (LayerState state = pin()) {
      return state.tree().isEmpty()
          ? Optional.empty()
          : Optional.of(GlobeBox.of(state.tree().box()));
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Describes the layer. This reads the tree's upper levels and the shapes at its fringe. */
  public LayerInfo info() {
    try (LayerState state = pin()) {
      return new LayerInfo(state);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Pins the layer. The caller closes it. */
  LayerState pin() {
    return reader.pin();
  }

  @Override
  public String toString() {
    return reader.name();
  }
}
