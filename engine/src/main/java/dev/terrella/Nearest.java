package dev.terrella;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Asks a {@link Layer} for features in order of their distance from a window, and then of their
 * ids. An immutable value: each method returns a new one.
 */
public final class Nearest {
  final Window window;
  final Earth earth;
  final double maxMetres;
  final Where where;
  final long limit;

  private Nearest(Window window, Earth earth, double maxMetres, Where where, long limit) {
    this.window = Objects.requireNonNull(window);
    this.earth = Objects.requireNonNull(earth);
    this.maxMetres = maxMetres;
    this.where = where;
    this.limit = limit;
  }

  /** Returns the search for every feature, by its distance on WGS84 from a window. */
  public static Nearest to(Window window) {
    return new Nearest(window, Earth.WGS84, Double.POSITIVE_INFINITY, Where.ANY, Long.MAX_VALUE);
  }

  /** Measures on the given surface. */
  public Nearest on(Earth surface) {
    return new Nearest(window, surface, maxMetres, where, limit);
  }

  /** Stops at a distance. If that is on the sphere, the search measures on the sphere. */
  public Nearest within(Distance distance) {
    Earth surface = distance.earth() == Earth.SPHERE ? Earth.SPHERE : earth;
    return new Nearest(window, surface, distance.metres(), where, limit);
  }

  /** Keeps only features whose property has a value, as {@link Query#where} does. */
  public Nearest where(String property, @Nullable Object value) {
    return new Nearest(window, earth, maxMetres, where.and(property, value), limit);
  }

  /** Keeps only features whose property has a typed value, as {@link Query#whereText} does. */
  public Nearest whereText(String property, String text) {
    return new Nearest(window, earth, maxMetres, where.andText(property, text), limit);
  }

  /** Stops after a number of features. */
  public Nearest limit(long features) {
    return new Nearest(window, earth, maxMetres, where, Query.checkLimit(features));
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
