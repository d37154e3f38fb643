package dev.terrella;

import dev.terrella.query.question.Nearness;
import dev.terrella.read.NearestSpec;
import dev.terrella.read.Where;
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
  private final Where where;
  private final long limit;
  private final Earth asked;
  private final @Nullable Distance reach;

  private Nearest(Window window, Earth asked, @Nullable Distance reach, Where where, long limit) {
    this.window = Objects.requireNonNull(window);
    this.asked = Objects.requireNonNull(asked);
    this.reach = reach;
    this.where = where;
    this.limit = limit;
    earth = reach != null && reach.earth() == Earth.SPHERE ? Earth.SPHERE : asked;
    maxMetres = reach == null ? Double.POSITIVE_INFINITY : reach.metres();
  }

  /** Returns the search for every feature, by its distance on WGS84 from a window. */
  public static Nearest to(Window window) {
    return new Nearest(window, Earth.WGS84, null, Where.ANY, Long.MAX_VALUE);
  }

  /** Measures on the given surface, unless the distance of {@link #within} is on the sphere. */
  public Nearest on(Earth surface) {
    return new Nearest(window, surface, reach, where, limit);
  }

  /** Stops at a distance. If that is on the sphere, the search measures on the sphere. */
  public Nearest within(Distance distance) {
    return new Nearest(window, asked, Objects.requireNonNull(distance), where, limit);
  }

  /** Keeps only features whose property has a value, as {@link Query#where} does. */
  public Nearest where(String property, @Nullable Object value) {
    return new Nearest(window, asked, reach, where.and(property, value), limit);
  }

  /** Keeps only features whose property has a typed value, as {@link Query#whereText} does. */
  public Nearest whereText(String property, String text) {
    return new Nearest(window, asked, reach, where.andText(property, text), limit);
  }

  /** Stops after a number of features. */
  public Nearest limit(long features) {
    return new Nearest(window, asked, reach, where, Query.checkLimit(features));
  }

  NearestSpec spec() {
    return new NearestSpec(window.prepared, new Nearness(earth.globe(), maxMetres), where, limit);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Nearest nearest
        && window.equals(nearest.window)
        && earth == nearest.earth
        && maxMetres == nearest.maxMetres
        && where.equals(nearest.where)
        && limit == nearest.limit;
  }

  @Override
  public int hashCode() {
    return Objects.hash(window, earth, maxMetres, where, limit);
  }

  @Override
  public String toString() {
    return "nearest to " + window + where + (limit == Long.MAX_VALUE ? "" : ", at most " + limit);
  }
}
