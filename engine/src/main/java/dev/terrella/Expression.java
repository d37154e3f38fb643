package dev.terrella;

import dev.terrella.codec.UnstorableException;
import dev.terrella.codec.Values;
import dev.terrella.query.condition.Operator;
import dev.terrella.query.condition.SortOrder;
import dev.terrella.query.condition.Term;
import dev.terrella.query.condition.Terms;
import dev.terrella.query.condition.Wording;
import java.time.Duration;
import java.time.Period;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value for each feature, to test or to order by. Immutable.
 *
 * <p>An operand is another expression, or whatever {@link #of} takes. Numbers compare by value
 * whatever their types, and text by its UTF-16 units. A time with no offset is in UTC, a date is
 * its midnight, and text that spells a time in ISO 8601 is one when it meets a time. Other values
 * of different kinds are unequal, and neither is less. Whatever is done with a null, or with a
 * value of the wrong kind, gives null, which as a {@link Condition} is unknown.
 */
public final class Expression {
  /** The feature's id: an integer or a string. */
  public static final Expression ID = new Expression(Term.Own.ID);

  final Term term;

  private Expression(Term term) {
    this.term = term;
  }

  /** Returns a property's value, which is null for a feature that lacks it. */
  public static Expression property(String name) {
    return new Expression(new Term.Property(Objects.requireNonNull(name)));
  }

  /** Returns the distance from the feature to a window, which is null if either has no points. */
  public static Expression metresTo(Window window, Earth earth) {
    return new Expression(new Term.Metres(earth.globe(), window.prepared));
  }

  /**
   * Returns a constant: anything that a property can hold, a {@link FeatureId}, a {@link Duration}
   * or a {@link Period}. It also takes an expression, a {@link Condition} as true, false or null,
   * and a collection of any of these as a list.
   *
   * @throws IllegalArgumentException for any other type
   */
  public static Expression of(@Nullable Object value) {
    return value instanceof Expression given ? given : new Expression(termOf(value));
  }

  private static Term termOf(@Nullable Object value) {
    if (value instanceof Expression expression) {
      return expression.term;
    } else if (value instanceof Condition condition) {
      return condition.term;
    } else if (value instanceof FeatureId id) {
      return new Term.Constant(id.isInteger() ? (Object) id.asLong() : id.toString());
    } else if (value instanceof Duration || value instanceof Period) {
      return new Term.Constant(value);
    } else if (value instanceof Collection<?> items) {
      List<Term> terms = new ArrayList<>();
      for (Object item : items) {
        terms.add(termOf(item));
      }
      return Terms.call(Operator.LIST, terms);
    }
    try {
      return new Term.Constant(Values.asReadBack(value));
    } catch (UnstorableException e) {
      throw new IllegalArgumentException("in a condition, " + e.getMessage(), e);
    }
  }

  private Expression compute(Operator operator, @Nullable Object other) {
    return new Expression(Terms.call(operator, List.of(term, termOf(other))));
  }

  private Condition test(Operator operator, @Nullable Object other) {
    return new Condition(compute(operator, other).term);
  }

  /** Returns a member of this map. */
  public Expression member(String name) {
    return compute(Operator.MEMBER, name);
  }

  /** Returns an item of this list, counted from 0, or the member of this map that is so named. */
  public Expression item(int index) {
    return compute(Operator.MEMBER, index);
  }

  /** Adds a number to a number, or a length of time to a time. Integers do not overflow. */
  public Expression plus(Object other) {
    return compute(Operator.PLUS, other);
  }

  /** Subtracts numbers, a length of time from a time, or two times to give a {@link Duration}. */
  public Expression minus(Object other) {
    return compute(Operator.MINUS, other);
  }

  /** Multiplies. */
  public Expression times(Object other) {
    return compute(Operator.TIMES, other);
  }

  /** Divides, so that 7 by 2 is 3.5. Any division by zero is null. */
  public Expression dividedBy(Object other) {
    return compute(Operator.DIVIDE, other);
  }

  /** Divides and rounds toward zero, so that 7 by 2 is 3. */
  public Expression quotient(Object other) {
    return compute(Operator.QUOTIENT, other);
  }

  /** Returns what {@link #quotient} leaves, with the sign of this. */
  public Expression remainder(Object other) {
    return compute(Operator.REMAINDER, other);
  }

  /** Raises to a power. */
  public Expression power(Object other) {
    return compute(Operator.POWER, other);
  }

  /** Returns this text with its letter case folded. Compare it with other text so folded. */
  public Expression caseless() {
    return new Expression(Terms.call(Operator.CASELESS, List.of(term)));
  }

  /** Returns this text without its accents. */
  public Expression unaccented() {
    return new Expression(Terms.call(Operator.UNACCENTED, List.of(term)));
  }

  /** Returns "this = other". */
  public Condition equalTo(Object other) {
    return test(Operator.EQUAL, other);
  }

  /** Returns "this &lt;&gt; other". */
  public Condition notEqualTo(Object other) {
    return test(Operator.NOT_EQUAL, other);
  }

  /** Returns "this &lt; other". */
  public Condition lessThan(Object other) {
    return test(Operator.LESS, other);
  }

  /** Returns "this &lt;= other". */
  public Condition atMost(Object other) {
    return test(Operator.AT_MOST, other);
  }

  /** Returns "this &gt; other". */
  public Condition greaterThan(Object other) {
    return test(Operator.GREATER, other);
  }

  /** Returns "this &gt;= other". */
  public Condition atLeast(Object other) {
    return test(Operator.AT_LEAST, other);
  }

  /** Returns "low &lt;= this &lt;= high". */
  public Condition between(Object low, Object high) {
    return atLeast(low).and(atMost(high));
  }

  /** Returns "this equals one of the items", which is unknown for a miss if one of them is null. */
  public Condition in(Collection<? extends @Nullable Object> items) {
    return test(Operator.IN, items);
  }

  /**
   * Matches this text with a pattern, in which % is any run of characters, _ is any one, and a
   * backslash takes away the meaning of the next. Letter case counts.
   */
  public Condition like(Object pattern) {
    return test(Operator.LIKE, pattern);
  }

  /** Returns "this is null", which is never unknown. */
  public Condition isNull() {
    return new Condition(Terms.call(Operator.IS_NULL, List.of(term)));
  }

  /**
   * Tells whether this time is over before another starts. Here a date lasts its whole day, so
   * every relation of two intervals is a few of these on their ends.
   */
  public Condition before(Object time) {
    return test(Operator.BEFORE, time);
  }

  /** Tells whether this list has every item of another. */
  public Condition containsAll(Object list) {
    return test(Operator.CONTAINS_ALL, list);
  }

  /** Tells whether this list has some item of another. */
  public Condition containsAny(Object list) {
    return test(Operator.CONTAINS_ANY, list);
  }

  /** Returns the order from least to greatest, with nulls last. */
  public Order ascending() {
    return new Order(new SortOrder(term, false, false));
  }

  /** Returns the order from greatest to least, with nulls last. */
  public Order descending() {
    return new Order(new SortOrder(term, true, false));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Expression expression && term.equals(expression.term);
  }

  @Override
  public int hashCode() {
    return term.hashCode();
  }

  /** Returns the expression for people to read. The wording may change. */
  @Override
  public String toString() {
    return Wording.of(term);
  }
}
