package dev.terrella;

import dev.terrella.write.Edits;
import java.util.Optional;

/**
 * Changes to any number of layers, which take effect all together or not at all. Readers see none
 * of them until the commit; {@link #get} sees them at once. Not thread-safe. Every other write to
 * the database waits until it is committed or closed.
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
