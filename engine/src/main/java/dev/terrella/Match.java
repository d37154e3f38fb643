package dev.terrella;

import org.jspecify.annotations.Nullable;

/**
 * A row of a {@link Join}.
 *
 * @param <T> {@link Feature} or {@link FeatureId}
 * @param first from the layer that was asked
 * @param second from the other layer, or null if the first has no partner
 * @param metres the distance between them, or NaN if there is no second or the join measures none
 */
public record Match<T>(T first, @Nullable T second, double metres) {}
