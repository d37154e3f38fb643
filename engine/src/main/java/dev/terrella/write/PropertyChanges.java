package dev.terrella.write;

import dev.terrella.codec.EncodedProperties;
import dev.terrella.layer.EncodedFeature;
import dev.terrella.query.condition.Evaluator;
import dev.terrella.query.condition.Term;
import dev.terrella.source.LayerSource;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * New values for some properties.
 *
 * @param values constants, and terms of the feature as it was
 */
public record PropertyChanges(Map<String, Term> values) {
  /** Throws {@link InvalidFeatureException} if a constant cannot be stored. */
  void check() {
    Map<String, @Nullable Object> constants = new HashMap<>();
    values.forEach(
        (name, term) -> constants.put(name, term instanceof Term.Constant c ? c.value() : null));
    EncodedFeature.propertiesOf(constants);
  }

  /** Returns what the properties of a layer's record become. */
  LongFunction<EncodedProperties> on(LayerSource source) {
    Evaluator evaluator = new Evaluator(source.rows());
    Map<String, LongFunction<@Nullable Object>> readers = new LinkedHashMap<>();
    values.forEach((name, term) -> readers.put(name, evaluator.value(term)));
    return record -> {
      Map<String, @Nullable Object> properties =
          source.layer.stored().schema().read(source.layer.record(record).properties());
      readers.forEach((name, reader) -> properties.put(name, reader.apply(record)));
      return EncodedFeature.propertiesOf(properties);
    };
  }
}
