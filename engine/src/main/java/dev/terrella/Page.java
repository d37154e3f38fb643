package dev.terrella;

import java.util.List;
import java.util.Optional;

/**
 * Some results of a query, and the way to the next ones.
 *
 * @param <T> {@link Feature} or {@link FeatureId}
 * @param results in the query's order
 * @param next a cursor for {@link Query#after}, or nothing if these are the last
 */
public record Page<T>(List<T> results, Optional<String> next) {
  /** Copies the results. */
  public Page {
    results = List.copyOf(results);
  }
}
