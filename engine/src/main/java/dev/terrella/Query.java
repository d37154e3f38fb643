package dev.terrella;

import dev.terrella.query.condition.SortOrder;
import dev.terrella.query.question.Topology;
import dev.terrella.read.QuerySpec;
import dev.terrella.source.Equalities;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Asks a {@link Layer} for the features that stand in a relation to a window, or meet any other
 * {@link Condition}. Features with no geometry, or an empty one, match no relation. An immutable
 * value: each method returns a new one. A {@link Window} equals only itself, so equal queries have
 * the same window object.
 */
public final class Query {
  private static final Query ALL = new Query(null, null, QuerySpec.of(null));

  private final @Nullable Relation relation;
  private final @Nullable Window window;
  final QuerySpec spec;

  private Query(@Nullable Relation relation, @Nullable Window window, QuerySpec spec) {
    this.relation = relation;
    this.window = window;
    this.spec = spec;
  }

  /** Returns the query for every feature, with a geometry or without. */
  public static Query all() {
    return ALL;
  }

  /** Returns the query "feature RELATION window". */
  public static Query of(Relation relation, Window window) {
    return new Query(relation, window, QuerySpec.of(relation.to(window)));
  }

  /** Returns the query "feature RELATION geometry", through {@link Window#of(Geometry)}. */
  public static Query of(Relation relation, Geometry geometry) {
    return of(relation, Window.of(geometry));
  }

  private Query with(QuerySpec changed) {
    return new Query(relation, window, changed);
  }

  /** Keeps only the features for which a condition is true. Each call adds one that must be. */
  public Query where(Condition condition) {
    return with(spec.and(condition.term));
  }

  /**
   * Keeps only features whose property has a value. Numbers are compared by value, whatever their
   * types. Each call adds a condition that must hold. Null matches a property that is null, and not
   * a feature that lacks the property.
   *
   * @throws IllegalArgumentException if no property can have a value of that type
   */
  public Query where(String property, @Nullable Object value) {
    return with(spec.and(Equalities.ofValue(property, value)));
  }

  /**
   * As {@link #where(String, Object)}, for a value that a person typed: "7" matches that text and
   * the number 7, and likewise for booleans, dates, UUIDs and "null".
   */
  public Query whereText(String property, String text) {
    return with(spec.and(Equalities.ofText(property, text)));
  }

  /**
   * Orders the features by some keys, after any that were given before. Those that still tie go by
   * their ids, in the direction of the last key.
   */
  public Query orderBy(Order... keys) {
    List<SortOrder> order = new ArrayList<>(spec.order());
    for (Order key : keys) {
      order.add(key.key);
    }
    return with(spec.withOrder(List.copyOf(order), spec.cursor()));
  }

  /**
   * Skips a number of features. They are still found, so a {@linkplain #after cursor} is cheaper.
   */
  public Query offset(long features) {
    if (features < 0) {
      throw new IllegalArgumentException("the offset " + features + " is negative");
    }
    return with(spec.withRange(features, spec.limit()));
  }

  /** Stops after a number of features. With no order, which ones come first is not specified. */
  public Query limit(long features) {
    return with(spec.withRange(spec.offset(), checkLimit(features)));
  }

  static long checkLimit(long features) {
    if (features < 0) {
      throw new IllegalArgumentException("the limit " + features + " is negative");
    }
    return features;
  }

  /**
   * Starts where a {@link Page} ended, which is past any offset. A cursor holds a place in the
   * order and no resource, so it serves at any later commit, in any process. A query with no order
   * then goes by id. Running the query throws {@link IllegalArgumentException} if the cursor is of
   * another order.
   */
  public Query after(String cursor) {
    return with(spec.withOrder(spec.order(), Objects.requireNonNull(cursor)));
  }

  /** Gives only these properties, in this order, and decodes no other. Conditions still see all. */
  public Query select(Collection<String> properties) {
    return with(spec.withSelection(spec.selection().withProperties(properties)));
  }

  /** As {@link #select(Collection)}. */
  public Query select(String... properties) {
    return select(List.of(properties));
  }

  /** Gives features with no geometry, which spares decoding it. */
  public Query withoutGeometry() {
    return with(spec.withSelection(spec.selection().withoutGeometry()));
  }

  /**
   * Gives only the part of each geometry that is in the window, as {@link Construct#intersection}
   * would, and so by the default rules. It reads only that part of a large shape. A feature that
   * the window covers is given as it is stored. Conditions and order still see the whole geometry.
   *
   * @throws IllegalArgumentException if there is no window, or the relation is {@code near}
   */
  public Query clip() {
    if (window == null || relation == null || relation.distance().isPresent()) {
      throw new IllegalArgumentException(
          window == null
              ? "only a query with a window can be clipped"
              : "near has no outline to clip to; ask what intersects a circle or a buffer");
    }
    return with(spec.withSelection(spec.selection().clippedTo(window.prepared.figure())));
  }

  /**
   * Chooses the filter in place of the planner.
   *
   * @throws IllegalArgumentException for boxes only, with no window or a pattern that boxes cannot
   *     decide
   */
  public Query filter(Filter chosen) {
    if (chosen == Filter.BOXES_ONLY && relation == null) {
      throw new IllegalArgumentException("boxes alone can answer only a query with a window");
    }
    if (chosen == Filter.BOXES_ONLY
        && relation != null
        && relation.question instanceof Topology topology
        && !topology.suitsBoxes()) {
      throw new IllegalArgumentException(
          "boxes alone cannot answer "
              + relation
              + ": it holds for some shapes that are far apart");
    }
    return with(spec.withPlan(chosen.strategy, spec.preferred()));
  }

  /** Chooses how the features are reached, in place of the planner. */
  public Query access(Access chosen) {
    return with(spec.withPlan(spec.strategy(), chosen.way));
  }

  /** Tells whether the query was started from a relation and a window. */
  public boolean hasWindow() {
    return window != null;
  }

  /**
   * Returns the relation.
   *
   * @throws IllegalStateException if the query {@linkplain #hasWindow has no window}
   */
  public Relation relation() {
    return present(relation);
  }

  /**
   * Returns the window.
   *
   * @throws IllegalStateException if there is none
   */
  public Window window() {
    return present(window);
  }

  private static <T> T present(@Nullable T part) {
    if (part == null) {
      throw new IllegalStateException("this query has no window");
    }
    return part;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Query query && spec.equals(query.spec);
  }

  @Override
  public int hashCode() {
    return spec.hashCode();
  }

  @Override
  public String toString() {
    return spec.toString();
  }
}
