package dev.terrella;

import dev.terrella.query.question.Nearness;
import dev.terrella.read.NearestSpec;
import dev.terrella.read.QuerySpec;
import dev.terrella.source.Equalities;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Asks a {@link Layer} for features in order of their distance from a window, and then of their
 * ids. An immutable value: each method returns a new one. A {@link Window} equals only itself, so
 * equal searches have the same window object.
 */
public final class Nearest {
  private final Window window;
  final Earth earth;
  private final double maxMetres;
  private final QuerySpec query;
  private final Earth asked;
  private final @Nullable Distance reach;

  private Nearest(Window window, Earth asked, @Nullable Distance reach, QuerySpec query) {
    this.window = Objects.requireNonNull(window);
    this.asked = Objects.requireNonNull(asked);
    this.reach = reach;
    this.query = query;
    earth = reach != null && reach.earth() == Earth.SPHERE ? Earth.SPHERE : asked;
    maxMetres = reach == null ? Double.POSITIVE_INFINITY : reach.metres();
  }

  /** Returns the search for every feature, by its distance on WGS84 from a window. */
  public static Nearest to(Window window) {
    return new Nearest(window, Earth.WGS84, null, Query.all().spec);
  }

  /** Measures on the given surface, unless the distance of {@link #within} is on the sphere. */
  public Nearest on(Earth surface) {
    return new Nearest(window, surface, reach, query);
  }

  /** Stops at a distance. If that is on the sphere, the search measures on the sphere. */
  public Nearest within(Distance distance) {
    return new Nearest(window, asked, Objects.requireNonNull(distance), query);
  }

  private Nearest with(QuerySpec changed) {
    return new Nearest(window, asked, reach, changed);
  }

  /** Keeps only the features for which a condition is true. Each call adds one that must be. */
  public Nearest where(Condition condition) {
    return with(query.and(condition.term));
  }

  /**
   * Keeps only features whose property has a value, as {@link Query#where(String, Object)} does.
   */
  public Nearest where(String property, @Nullable Object value) {
    return with(query.and(Equalities.ofValue(property, value)));
  }

  /** Keeps only features whose property has a typed value, as {@link Query#whereText} does. */
  public Nearest whereText(String property, String text) {
    return with(query.and(Equalities.ofText(property, text)));
  }

  /** Stops after a number of features. */
  public Nearest limit(long features) {
    return with(query.withRange(0, Query.checkLimit(features)));
  }

  /** Gives only these properties, as {@link Query#select(Collection)} does. */
  public Nearest select(Collection<String> properties) {
    return with(query.withSelection(query.selection().withProperties(properties)));
  }

  /** Gives features with no geometry, which spares decoding it. */
  public Nearest withoutGeometry() {
    return with(query.withSelection(query.selection().withoutGeometry()));
  }

  /** Chooses how the features are reached, in place of the planner. */
  public Nearest access(Access chosen) {
    return with(query.withPlan(query.strategy(), chosen.way));
  }

  NearestSpec spec() {
    return new NearestSpec(window.prepared, new Nearness(earth.globe(), maxMetres), query);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Nearest nearest
        && window.equals(nearest.window)
        && earth == nearest.earth
        && maxMetres == nearest.maxMetres
        && query.equals(nearest.query);
  }

  @Override
  public int hashCode() {
    return Objects.hash(window, earth, maxMetres, query);
  }

  @Override
  public String toString() {
    return "nearest to " + window + query.clauses();
  }
}
