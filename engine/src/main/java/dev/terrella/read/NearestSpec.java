package dev.terrella.read;

import dev.terrella.query.filter.PreparedWindow;
import dev.terrella.query.question.Nearness;

/**
 * What a search for nearest neighbours asks, in the terms of the query module.
 *
 * @param query gives the condition, the limit, the chosen properties and the preferred way
 */
public record NearestSpec(PreparedWindow window, Nearness within, QuerySpec query) {}
