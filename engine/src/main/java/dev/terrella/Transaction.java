package dev.terrella;

import dev.terrella.codec.IdKeys;
import dev.terrella.storage.file.StorageException;
import java.util.Optional;
import java.util.function.Supplier;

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
  private final Change change;
  private boolean committed;

  Transaction(Change change) {
    this.change = change;
  }

  /**
   * Stores a feature in place of any with the same id, and returns the id. A feature without one
   * gets the integer after the greatest that the layer has had. A missing layer is created. The
   * shape is read by the feature's {@linkplain Feature#rules rules}. Z and M values are not stored.
   *
   * @throws InvalidFeatureException if the id, the shape or a property cannot be stored
   */
  public FeatureId put(String layer, Feature feature) {
    return step(
        () -> {
          EncodedFeature encoded = EncodedFeature.of(feature);
          byte[] key = feature.hasId() ? EncodedFeature.storableKey(feature.id()) : null;
          LayerEditor editor = change.hasLayer(layer) ? change.layer(layer) : change.create(layer);
          key = key != null ? key : IdKeys.of(LayerEditor.idAfter(editor.lastId(), 1));
          editor.put(key, encoded);
          return feature.hasId() ? feature.id() : FeatureRecord.idOf(key);
        });
  }

  /**
   * Stores a feature only if the layer has one with its id, and tells whether it had.
   *
   * @throws InvalidFeatureException if it has no id, or cannot be stored
   */
  public boolean replace(String layer, Feature feature) {
    return step(
        () -> {
          if (!feature.hasId()) {
            throw new InvalidFeatureException("a feature needs an id to replace another");
          }
          byte[] key = FeatureRecord.keyOf(feature.id());
          LayerEditor editor = change.layer(layer);
          boolean present = editor.contains(key);
          if (present) {
            editor.put(key, EncodedFeature.of(feature));
          }
          return present;
        });
  }

  /** Returns the feature with an id, as this transaction has left it. */
  public Optional<Feature> get(String layer, FeatureId id) {
    return step(() -> Optional.ofNullable(change.layer(layer).get(FeatureRecord.keyOf(id))));
  }

  /** Removes the feature with an id, and tells whether there was one. */
  public boolean delete(String layer, FeatureId id) {
    return step(() -> change.layer(layer).delete(FeatureRecord.keyOf(id)));
  }

  /**
   * Creates an empty layer. A name has 1 to 255 characters, none of them a control character.
   *
   * @throws LayerExistsException if there is one of that name
   */
  public void createLayer(String name) {
    run(() -> change.create(name));
  }

  /** Removes a layer with all its features and indexes. */
  public void dropLayer(String name) {
    run(() -> change.drop(name));
  }

  /** Makes the changes visible and durable, and ends the transaction. */
  public void commit() {
    run(change::commit);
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
    change.close();
  }

  private void run(Runnable action) {
    step(
        () -> {
          action.run();
          return true;
        });
  }

  private <T> T step(Supplier<T> action) {
    change.ensureOpen();
    try {
      return action.get();
    } catch (InvalidDataException | NoSuchLayerException | LayerExistsException refusal) {
      throw refusal;
    } catch (StorageException e) {
      change.close();
      throw Failures.of(e);
    } catch (RuntimeException | Error e) {
      change.close();
      throw e;
    }
  }
}
