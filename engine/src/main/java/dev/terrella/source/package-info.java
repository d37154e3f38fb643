/**
 * Internal. Shows a pinned layer to the query module: its shapes, its properties and its indexes.
 *
 * <p>Imports {@code index}, {@code layer} and {@code codec}.
 */
@NullMarked
package dev.terrella.source;

import org.jspecify.annotations.NullMarked;
