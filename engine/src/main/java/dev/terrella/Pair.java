package dev.terrella;

/**
 * A result of a join: the first stands in the relation to the second.
 *
 * @param <T> {@link Feature} or {@link FeatureId}
 * @param first from the layer that was asked
 * @param second from the other layer
 */
public record Pair<T>(T first, T second) {}
