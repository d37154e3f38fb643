package dev.terrella.source;

import dev.terrella.codec.UnstorableException;
import dev.terrella.codec.ValueKeys;
import dev.terrella.codec.Values;
import dev.terrella.query.condition.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds the tests of a property that are settled by comparing {@link ValueKeys}. */
public final class Equalities {
  private Equalities() {}

  /**
   * Returns the test for one value.
   *
   * @throws IllegalArgumentException if no property can have it
   */
  public static Term.Holds ofValue(String property, @Nullable Object value) {
    try {
      return of(property, Collections.singletonList(Values.asReadBack(value)));
    } catch (UnstorableException e) {
      throw new IllegalArgumentException("where " + property + ": " + e.getMessage(), e);
    }
  }

  /** Returns the test for all that typed text can mean. */
  public static Term.Holds ofText(String property, String text) {
    return of(property, ValueKeys.meanings(text));
  }

  static Term.Holds of(String property, List<@Nullable Object> values) {
    List<byte[]> keys = new ArrayList<>();
    for (Object value : values) {
      keys.add(ValueKeys.of(value));
    }
    return new Term.Holds(Objects.requireNonNull(property), values, keys);
  }
}
