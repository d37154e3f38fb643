package dev.terrella.query.condition;

import dev.terrella.query.filter.PreparedWindow;
import dev.terrella.query.question.Question;
import dev.terrella.query.value.SortKeys;
import dev.terrella.sphere.measure.Globe;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that has a value for each feature. A condition is a term whose value is true, false, or
 * null for unknown. {@link Terms} builds them, and {@link Wording} prints them.
 */
public sealed interface Term {
  Term TRUE = new Constant(true);
  Term FALSE = new Constant(false);

  /** A value, of a type that a property is read back as, or a length of time. */
  record Constant(@Nullable Object value) implements Term {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Constant constant
          && Arrays.equals(SortKeys.of(value), SortKeys.of(constant.value));
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(SortKeys.of(value));
    }
  }

  /** A property's value, which is null if the feature lacks it. */
  record Property(String name) implements Term {}

  /** What a feature has besides its properties. */
  enum Own implements Term {
    ID,
    HAS_GEOMETRY
  }

  /**
   * An operator on other terms.
   *
   * @param depth the levels of calls, this one included
   * @param size the terms that are evaluated for this one
   */
  record Call(Operator operator, List<Term> operands, int depth, int size) implements Term {
    public Term first() {
      return operands.get(0);
    }

    public Term second() {
      return operands.get(1);
    }
  }

  /**
   * Whether the feature's shape stands in a relation to a window; unknown if it has no points.
   *
   * @param relation prints as the relation's name
   */
  record Spatial(Question question, PreparedWindow window, Object relation) implements Term {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Spatial spatial
          && window == spatial.window
          && relation.equals(spatial.relation);
    }

    @Override
    public int hashCode() {
      return 31 * window.hashCode() + relation.hashCode();
    }
  }

  /**
   * Whether the feature's record is in one of some disjoint parts. The file is dealt out in
   * stripes, so neighbours stay together, and yet the parts share any large window evenly.
   */
  record Part(int index, int count) implements Term {
    private static final int STRIPE_BITS = 16;

    boolean holds(long record) {
      return (int) (record >>> STRIPE_BITS & Integer.MAX_VALUE) % count == index;
    }
  }

  /** The distance from the feature's shape to a window, or null if either has no points. */
  record Metres(Globe globe, PreparedWindow window) implements Term {}

  /**
   * Whether a feature has a property with one of some values. Unlike a comparison this is never
   * unknown, finds a null, and tells a date from its midnight and from its text.
   *
   * @param keys the values, as the engine's hash indexes know them
   */
  record Holds(String property, List<@Nullable Object> values, List<byte[]> keys) implements Term {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Holds holds
          && property.equals(holds.property)
          && Arrays.deepEquals(keys.toArray(), holds.keys.toArray());
    }

    @Override
    public int hashCode() {
      return 31 * property.hashCode() + Arrays.deepHashCode(keys.toArray());
    }
  }
}
