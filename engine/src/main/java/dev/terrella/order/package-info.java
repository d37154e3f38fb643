/**
 * Internal. Puts results in order: by a walk that the planner allows, or else by a sort. Cursors
 * are places in an order.
 *
 * <p>Imports {@code source}, {@code layer} and {@code codec}.
 */
@NullMarked
package dev.terrella.order;

import org.jspecify.annotations.NullMarked;
