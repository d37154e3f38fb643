/**
 * Internal. Chains the filters for one question, decides what is worth its cost, and walks the
 * R-tree through them.
 *
 * <p>Imports {@code filter}, {@code table} and {@code question}.
 */
@NullMarked
package dev.terrella.query.plan;

import org.jspecify.annotations.NullMarked;
