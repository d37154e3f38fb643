/**
 * Internal. Yields shapes in order of their distance from a window.
 *
 * <p>May import {@code plan} and what that imports.
 */
@NullMarked
package dev.terrella.query.nearest;

import org.jspecify.annotations.NullMarked;
