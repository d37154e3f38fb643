package dev.terrella.write;

import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.InvalidDataException;
import dev.terrella.InvalidFeatureException;
import dev.terrella.TerrellaException;
import dev.terrella.codec.EncodedProperties;
import dev.terrella.codec.IdKeys;
import dev.terrella.index.PropertyIndexes;
import dev.terrella.layer.EncodedFeature;
import dev.terrella.layer.FeatureRecord;
import dev.terrella.layer.LayerNameException;
import dev.terrella.layer.LayerState;
import dev.terrella.read.Frozen;
import dev.terrella.read.LayerReader;
import dev.terrella.read.QuerySpec;
import dev.terrella.source.LayerSource;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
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

  public LayerReader reader(String layer) {
    return step(() -> change.reader(layer));
  }

  public Frozen freeze() {
    return step(change::freeze);
  }

  public PropertyIndexes indexes() {
    return change.indexes();
  }

  public void declare(String layer, String property, int tag) {
    run(() -> change.layer(layer).declare(property, tag));
  }

  public List<String> layerNames() {
    return step(change::layerNames);
  }

  public long delete(String layer, QuerySpec query) {
    return step(
        () ->
            forEach(
                layer,
                query,
                (source, editor) -> record -> editor.delete(source.layer.record(record).idKey())));
  }

  public long update(String layer, QuerySpec query, PropertyChanges changes) {
    return step(
        () -> {
          changes.check();
          return forEach(layer, query, (source, editor) -> updater(source, editor, changes));
        });
  }

  private static LongConsumer updater(
      LayerSource source, LayerEditor editor, PropertyChanges changes) {
    LongFunction<EncodedProperties> changed = changes.on(source);
    return record -> {
      FeatureRecord old = source.layer.record(record);
      try {
        editor.setProperties(old.idKey(), changed.apply(record));
      } catch (InvalidFeatureException | ArithmeticException e) {
        // Other features may have changed by now, so this is no refusal.
        throw new TerrellaException("cannot update feature " + old.id() + ": " + e.getMessage(), e);
      }
    };
  }

  /** Edits each result of a query, which does not see the edits, and returns their number. */
  private long forEach(
      String layer, QuerySpec query, BiFunction<LayerSource, LayerEditor, LongConsumer> edit) {
    try (LayerState before = change.pin(layer)) {
      LayerSource source = change.source(before);
      return LayerReader.forEach(source, query, edit.apply(source, change.layer(layer)));
    }
  }

  public boolean setOrdered(String layer, String property, boolean wanted) {
    return step(() -> change.layer(layer).setOrdered(property, wanted, change.directory()));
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
