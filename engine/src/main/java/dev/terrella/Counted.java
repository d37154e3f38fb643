package dev.terrella;

/**
 * A feature, and how many partners it has in a {@link Join}.
 *
 * @param <T> {@link Feature} or {@link FeatureId}
 * @param value from the layer that was asked
 * @param count which may be 0
 */
public record Counted<T>(T value, long count) {}
