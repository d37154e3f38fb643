package dev.terrella;

/**
 * A result of a {@link Nearest} search.
 *
 * @param <T> {@link Feature} or {@link FeatureId}
 * @param value what was found
 * @param metres its distance from the window
 */
public record Neighbour<T>(T value, double metres) {}
