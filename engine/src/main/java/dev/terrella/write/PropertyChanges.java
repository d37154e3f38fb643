package dev.terrella.write;

import dev.terrella.InvalidFeatureException;
import dev.terrella.Spelling;
import dev.terrella.codec.EncodedProperties;
import dev.terrella.codec.Schema;
import dev.terrella.layer.EncodedFeature;
import dev.terrella.query.condition.Evaluator;
import dev.terrella.query.condition.Term;
import dev.terrella.query.condition.Terms;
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
    values.values().forEach(term -> checkNames(term, source));
    Evaluator evaluator = Evaluator.strict(source.rows());
    Map<String, LongFunction<@Nullable Object>> readers = new LinkedHashMap<>();
    values.forEach((name, term) -> readers.put(name, evaluator.value(term)));
    return record -> {
      Map<String, @Nullable Object> properties =
          source.layer.stored().schema().read(source.layer.record(record).properties());
      readers.forEach((name, reader) -> properties.put(name, reader.apply(record)));
      return EncodedFeature.propertiesOf(properties);
    };
  }

  /** A misspelt name would set every value to null. */
  private static void checkNames(Term term, LayerSource source) {
    Schema schema = source.layer.stored().schema();
    for (Term key : Terms.keys(term)) {
      if (key instanceof Term.Property read
          && source.features() > 0
          && !schema.column(read.name()).mayExist()) {
        throw new InvalidFeatureException(
            "no feature has the property '"
                + read.name()
                + "'"
                + Spelling.hint(schema.names(), read.name()));
      }
    }
  }
}
