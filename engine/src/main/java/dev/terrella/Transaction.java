package dev.terrella;

import dev.terrella.query.condition.Term;
import dev.terrella.write.Edits;
import dev.terrella.write.PropertyChanges;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Changes to any number of layers, which take effect all together or not at all. Readers see none
 * of them until the commit; {@link #get} and {@link #layer} see them at once. Not thread-safe.
 * Every other write to the database waits until it is committed or closed.
 *
 * <pre>{@code
 * try (Transaction tx = db.begin()) {
 *   tx.put("cities", Feature.of(1, oslo));
 *   tx.commit();
 * }
 * }</pre>
 *
 * <p>An {@link InvalidDataException}, a {@link NoSuchLayerException} or a {@link
 * LayerExistsException} refuses one call and leaves the transaction open. Any other failure of a
 * call rolls it back. Once it has ended, its methods throw {@link IllegalStateException}.
 */
public final class Transaction implements AutoCloseable {
  private final Edits edits;
  private boolean committed;

  Transaction(Edits edits) {
    this.edits = edits;
  }

  /**
   * Stores a feature in place of any with the same id, and returns the id. A feature without one
   * gets the integer after the greatest that the layer has had. A missing layer is created. The
   * shape is read by the feature's {@linkplain Feature#rules rules}. Z and M values are not stored.
   *
   * @throws InvalidFeatureException if the id, the shape or a property cannot be stored
   */
  public FeatureId put(String layer, Feature feature) {
    try {
      return edits.put(layer, feature);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /**
   * Stores a feature only if the layer has one with its id, and tells whether it had.
   *
   * @throws InvalidFeatureException if it has no id, or cannot be stored
   */
  public boolean replace(String layer, Feature feature) {
    try {
      return edits.replace(layer, feature);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Returns the feature with an id, as this transaction has left it. */
  public Optional<Feature> get(String layer, FeatureId id) {
    try {
      return edits.get(layer, id);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Removes the feature with an id, and tells whether there was one. */
  public boolean delete(String layer, FeatureId id) {
    try {
      return edits.delete(layer, id);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Removes the features that answer a query, and returns their number. */
  public long deleteAll(String layer, Query query) {
    try {
      return edits.delete(layer, query.spec);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** As {@link #updateAll} for the feature with an id, and tells whether there was one. */
  public boolean update(
      String layer, FeatureId id, Map<String, ? extends @Nullable Object> changes) {
    return updateAll(layer, Query.all().where(Expression.ID.equalTo(id)), changes) > 0;
  }

  /**
   * Sets some properties of the features that answer a query, keeps all else, and returns their
   * number. A value may be an {@link Expression}, which is worked out on the feature as it was.
   *
   * @throws InvalidFeatureException if a constant cannot be stored, or an expression reads a
   *     property that no feature has
   * @throws TerrellaException after a rollback, if what is worked out for a feature cannot be
   *     stored, or has no value, as a division by zero has none
   */
  public long updateAll(
      String layer, Query query, Map<String, ? extends @Nullable Object> changes) {
    try {
      return edits.update(layer, query.spec, termsOf(changes));
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  private static PropertyChanges termsOf(Map<String, ? extends @Nullable Object> changes) {
    Map<String, Term> terms = new LinkedHashMap<>();
    changes.forEach(
        (name, value) ->
            terms.put(
                name, value instanceof Expression given ? given.term : new Term.Constant(value)));
    return new PropertyChanges(terms);
  }

  /**
   * Returns a layer that sees this transaction's writes. A stream sees those made before it began,
   * so it is safe to write while reading one. It can be read until the transaction ends.
   *
   * @throws NoSuchLayerException if there is none of that name
   */
  public Layer layer(String name) {
    try {
      return new Layer(edits.reader(name));
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /**
   * Returns every layer as this transaction has left it so far, unchanged by its later writes. It
   * can be read until it is closed or the transaction ends.
   */
  public Snapshot snapshot() {
    try {
      return new Snapshot(edits.indexes(), edits.freeze());
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /**
   * Lists a property in a layer's {@link Layer#schema} before any feature has it, as a table has
   * its columns. It binds no feature.
   *
   * @param type one of the classes that a {@link Feature}'s properties come back as
   * @throws IllegalArgumentException for any other class
   */
  public void declareProperty(String layer, String property, Class<?> type) {
    int tag = LayerSchema.tagOf(type);
    try {
      edits.declare(layer, property, tag);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Returns the layers' names, sorted. */
  public List<String> layerNames() {
    try {
      return edits.layerNames();
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** As {@link Database#createOrderedIndex}, within this transaction. */
  public boolean createOrderedIndex(String layer, String property) {
    try {
      return edits.setOrdered(layer, property, true);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** As {@link Database#dropOrderedIndex}, within this transaction. */
  public boolean dropOrderedIndex(String layer, String property) {
    try {
      return edits.setOrdered(layer, property, false);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /**
   * Creates an empty layer. A name has 1 to 255 characters, none of them a control character.
   *
   * @throws LayerExistsException if there is one of that name
   */
  public void createLayer(String name) {
    try {
      edits.createLayer(name);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Removes a layer with all its features and indexes. */
  public void dropLayer(String name) {
    try {
      edits.dropLayer(name);
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }

  /** Makes the changes visible and durable, and ends the transaction. */
  public void commit() {
    try {
      edits.commit();
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
    committed = true;
  }

  /**
   * Throws if the transaction was rolled back, so that a caught failure cannot pass for success.
   */
  void commitUnlessCommitted() {
    if (!committed) {
      commit();
    }
  }

  /** Rolls back, unless the transaction has been committed, and lets the next one begin. */
  @Override
  public void close() {
    try {
      edits.close();
    } catch (RuntimeException e) {
      throw Failures.of(e);
    }
  }
}
