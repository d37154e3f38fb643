/**
 * Internal. Yields shapes in order of their distance from a window.
 *
 * <p>Imports {@code filter}, {@code access}, {@code table} and {@code question}.
 */
@NullMarked
package dev.terrella.query.nearest;

import org.jspecify.annotations.NullMarked;
