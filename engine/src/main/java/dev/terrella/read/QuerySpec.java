package dev.terrella.read;

import dev.terrella.query.filter.PreparedWindow;
import dev.terrella.query.question.Question;
import dev.terrella.query.question.Strategy;

/**
 * What a query asks, in the terms of the query module.
 *
 * @param wording its {@code toString} names the query in a plan
 */
public record QuerySpec(
    Question question,
    PreparedWindow window,
    Where where,
    long limit,
    Strategy strategy,
    Object wording) {}
