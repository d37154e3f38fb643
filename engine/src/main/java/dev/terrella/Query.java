package dev.terrella;

import dev.terrella.query.question.Topology;
import dev.terrella.read.QuerySpec;
import dev.terrella.read.Where;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Asks a {@link Layer} for the features that stand in a relation to a window. Features with no
 * geometry, or an empty one, match no relation. An immutable value: each method returns a new one.
 * A {@link Window} equals only itself, so equal queries have the same window object.
 */
public final class Query {
  private final Relation relation;
  private final Window window;
  private final Where where;
  private final long limit;
  private final Filter filter;

  private Query(Relation relation, Window window, Where where, long limit, Filter filter) {
    this.relation = Objects.requireNonNull(relation);
    this.window = Objects.requireNonNull(window);
    this.where = where;
    this.limit = limit;
    this.filter = Objects.requireNonNull(filter);
  }

  /** Returns the query "feature RELATION window". */
  public static Query of(Relation relation, Window window) {
    return new Query(relation, window, Where.ANY, Long.MAX_VALUE, Filter.AUTO);
  }

  /** Returns the query "feature RELATION geometry", through {@link Window#of(Geometry)}. */
  public static Query of(Relation relation, Geometry geometry) {
    return of(relation, Window.of(geometry));
  }

  /**
   * Keeps only features whose property has a value. Numbers are compared by value, whatever their
   * types. Each call adds a condition that must hold. Null matches a property that is null, and not
   * a feature that lacks the property.
   *
   * @throws IllegalArgumentException if no property can have a value of that type
   */
  public Query where(String property, @Nullable Object value) {
    return new Query(relation, window, where.and(property, value), limit, filter);
  }

  /**
   * As {@link #where}, for a value that a person typed: "7" matches that text and the number 7, and
   * likewise for booleans, dates and "null".
   */
  public Query whereText(String property, String text) {
    return new Query(relation, window, where.andText(property, text), limit, filter);
  }

  /** Stops after a number of features. Which ones come first is not specified. */
  public Query limit(long features) {
    return new Query(relation, window, where, checkLimit(features), filter);
  }

  static long checkLimit(long features) {
    if (features < 0) {
      throw new IllegalArgumentException("the limit " + features + " is negative");
    }
    return features;
  }

  /**
   * Chooses the filter in place of the planner.
   *
   * @throws IllegalArgumentException for boxes only, with a pattern that boxes cannot decide
   */
  public Query filter(Filter chosen) {
    if (chosen == Filter.BOXES_ONLY
        && relation.question instanceof Topology topology
        && !topology.suitsBoxes()) {
      throw new IllegalArgumentException(
          "boxes alone cannot answer "
              + relation
              + ": it holds for some shapes that are far apart");
    }
    return new Query(relation, window, where, limit, chosen);
  }

  QuerySpec spec() {
    return new QuerySpec(relation.question, window.prepared, where, limit, filter.strategy, this);
  }

  /** Returns the relation. */
  public Relation relation() {
    return relation;
  }

  /** Returns the window. */
  public Window window() {
    return window;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Query query
        && relation.equals(query.relation)
        && window.equals(query.window)
        && where.equals(query.where)
        && limit == query.limit
        && filter == query.filter;
  }

  @Override
  public int hashCode() {
    return Objects.hash(relation, window, where, limit, filter);
  }

  @Override
  public String toString() {
    return relation + " " + window + where + (limit == Long.MAX_VALUE ? "" : ", at most " + limit);
  }
}
