package dev.terrella.write;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.InvalidDataException;
import dev.terrella.InvalidFeatureException;
import dev.terrella.codec.IdKeys;
import dev.terrella.layer.EncodedFeature;
import dev.terrella.layer.FeatureRecord;
import dev.terrella.layer.LayerNameException;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A transaction's calls, on a change. A refusal leaves the change open, and any other failure rolls
 * it back.
 */
public final class Edits implements AutoCloseable {
  private final Change change;

  public Edits(Change change) {
    this.change = change;
  }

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

  public Optional<Feature> get(String layer, FeatureId id) {
    return step(() -> Optional.ofNullable(change.layer(layer).get(FeatureRecord.keyOf(id))));
  }

  public boolean delete(String layer, FeatureId id) {
    return step(() -> change.layer(layer).delete(FeatureRecord.keyOf(id)));
  }

  public void createLayer(String name) {
    run(() -> change.create(name));
  }

  public void dropLayer(String name) {
    run(() -> change.drop(name));
  }

  public void commit() {
    run(change::commit);
  }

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
    } catch (InvalidDataException | LayerNameException refusal) {
      throw refusal;
    } catch (RuntimeException | Error e) {
      change.close();
      throw e;
    }
  }
}
