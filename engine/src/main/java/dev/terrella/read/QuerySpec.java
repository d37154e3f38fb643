package dev.terrella.read;

import dev.terrella.query.condition.SortOrder;
import dev.terrella.query.condition.Term;
import dev.terrella.query.condition.Terms;
import dev.terrella.query.condition.Wording;
import dev.terrella.query.question.Strategy;
import dev.terrella.query.question.Way;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a query asks, in the terms of the query module.
 *
 * @param window the relation that the query was started from, if any
 * @param where the rest of its condition
 * @param cursor where an earlier page ended
 * @param preferred the way to take if it can answer, or null for the planner's choice
 */
public record QuerySpec(
    Term.@Nullable Spatial window,
    Term where,
    List<SortOrder> order,
    @Nullable String cursor,
    long offset,
    long limit,
    Selection selection,
    Strategy strategy,
    @Nullable Way preferred) {

  public static final long NO_LIMIT = Long.MAX_VALUE;

  public static QuerySpec of(Term.@Nullable Spatial window) {
    return new QuerySpec(
        window, Term.TRUE, List.of(), null, 0, NO_LIMIT, Selection.ALL, Strategy.AUTO, null);
  }

  public QuerySpec and(Term more) {
    Term both = Terms.and(where, more);
    return new QuerySpec(
        window, both, order, cursor, offset, limit, selection, strategy, preferred);
  }

  public QuerySpec withOrder(List<SortOrder> keys, @Nullable String start) {
    return new QuerySpec(window, where, keys, start, offset, limit, selection, strategy, preferred);
  }

  public QuerySpec withRange(long first, long most) {
    return new QuerySpec(window, where, order, cursor, first, most, selection, strategy, preferred);
  }

  public QuerySpec withSelection(Selection chosen) {
    return new QuerySpec(window, where, order, cursor, offset, limit, chosen, strategy, preferred);
  }

  public QuerySpec withPlan(Strategy filters, @Nullable Way way) {
    return new QuerySpec(window, where, order, cursor, offset, limit, selection, filters, way);
  }

  /** Returns the whole condition, with the window first. */
  Term condition() {
    return window == null ? where : Terms.and(window, where);
  }

  boolean isOrdered() {
    return !order.isEmpty() || cursor != null;
  }

  /** Returns how many features must be found, with those that are skipped. */
  long wanted() {
    return limit > NO_LIMIT - skipped() ? NO_LIMIT : skipped() + limit;
  }

  /** An offset counts from the start of the order, so a cursor is past it already. */
  long skipped() {
    return cursor == null ? offset : 0;
  }

  /** Tells whether all that matters of it is which features meet its condition. */
  public boolean isPlainSet() {
    return !isOrdered() && offset == 0 && limit == NO_LIMIT && strategy != Strategy.BOXES_ONLY;
  }

  @Override
  public String toString() {
    return (window == null ? "every feature" : Wording.of(window)) + clauses();
  }

  /** Words all but the window. */
  public String clauses() {
    String keys = order.toString();
    return (Terms.isTrue(where) ? "" : " where " + Wording.of(where))
        + (order.isEmpty() ? "" : ", by " + keys.substring(1, keys.length() - 1))
        + (cursor == null ? "" : ", from a cursor")
        + (skipped() == 0 ? "" : ", after the first " + offset)
        + (limit == NO_LIMIT ? "" : ", at most " + limit);
  }
}
