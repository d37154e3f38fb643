package dev.terrella;

import dev.terrella.query.condition.Operator;
import dev.terrella.query.condition.Term;
import dev.terrella.query.condition.Terms;
import dev.terrella.query.condition.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A test of a feature, which is true, false or unknown, as in SQL. A query keeps the features for
 * which it is true. Tests of values start from an {@link Expression}. Immutable.
 *
 * <pre>{@code
 * Condition.of(Relation.WITHIN, city).and(Expression.property("rating").greaterThan(4))
 * }</pre>
 *
 * <p>A condition nests at most 200 deep and has at most 100,000 terms, of which a list of constants
 * is one. Past either, the method that builds it throws {@link IllegalArgumentException}.
 */
public final class Condition {
  /** True of every feature. */
  public static final Condition ALWAYS = new Condition(Term.TRUE);

  final Term term;

  Condition(Term term) {
    this.term = term;
  }

  /** Returns "feature RELATION window", which is unknown if the feature has no points. */
  public static Condition of(Relation relation, Window window) {
    return new Condition(relation.to(window));
  }

  /** Returns the test of whether a feature has a geometry, which may be an empty one. */
  public static Condition hasGeometry() {
    return new Condition(Term.Own.HAS_GEOMETRY);
  }

  /**
   * Returns the test of whether a feature is in one of some parts of about equal bytes, for threads
   * or processes that share the reading of a layer. At one commit of one file, each feature is in
   * exactly one part. A write may move it to another.
   *
   * @param index from 0 to one less than the count
   */
  public static Condition part(int index, int count) {
    if (index < 0 || index >= count) {
      throw new IllegalArgumentException("there is no part " + index + " among " + count);
    }
    return count == 1 ? ALWAYS : new Condition(new Term.Part(index, count));
  }

  /** Returns the AND of any number of conditions, which is true if there are none. */
  public static Condition allOf(Collection<Condition> conditions) {
    return join(Operator.AND, conditions);
  }

  /** Returns the OR of any number of conditions, which is false if there are none. */
  public static Condition anyOf(Collection<Condition> conditions) {
    return join(Operator.OR, conditions);
  }

  private static Condition join(Operator operator, Collection<Condition> conditions) {
    List<Term> terms = new ArrayList<>();
    for (Condition condition : conditions) {
      terms.add(condition.term);
    }
    return new Condition(Terms.call(operator, terms));
  }

  /** Returns what is false if either is, true if both are, and otherwise unknown. */
  public Condition and(Condition other) {
    return allOf(List.of(this, other));
  }

  /** Returns what is true if either is, false if both are, and otherwise unknown. */
  public Condition or(Condition other) {
    return anyOf(List.of(this, other));
  }

  /** Returns the opposite, which is unknown where this is. */
  public Condition not() {
    return new Condition(Terms.not(term));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Condition condition && term.equals(condition.term);
  }

  @Override
  public int hashCode() {
    return term.hashCode();
  }

  /** Returns the condition for people to read. The wording may change. */
  @Override
  public String toString() {
    return Wording.of(term);
  }
}
