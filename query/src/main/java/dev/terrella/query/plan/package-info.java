/**
 * Internal. Makes every decision that rests on cost. {@code AccessPlanner} chooses how features are
 * reached, {@code Planner} chains the filters for one question, and {@code Search} walks the R-tree
 * through them.
 *
 * <p>Imports {@code filter}, {@code access}, {@code condition}, {@code table} and {@code question}.
 */
@NullMarked
package dev.terrella.query.plan;

import org.jspecify.annotations.NullMarked;
