package dev.terrella.query.condition;

import dev.terrella.query.value.Ordering;
import dev.terrella.sphere.locate.Shape;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongToIntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A layer's features as a condition sees them, each by the address of its record. All that it
 * returns is thread-safe.
 */
public interface Rows {
  /** Returns a reader of one property, which gives null if a feature lacks it. */
  LongFunction<@Nullable Object> values(String property);

  /** Returns the {@link Ordering} of a property against a constant, found in place if it can be. */
  LongToIntFunction order(String property, Object constant);

  /** Returns about how many values must be passed over to reach a property. */
  int place(String property);

  LongPredicate holding(Term.Holds holds);

  /** Returns the exact test of a relation, for shapes that are not empty. */
  Predicate<Shape> relating(Term.Spatial spatial);

  /** Returns the id, as a {@code Long} or a {@code String}. */
  Object idValue(long record);

  boolean hasGeometry(long record);

  /** Returns null if the feature has no geometry, or an empty one. */
  @Nullable Shape points(long record);
}
