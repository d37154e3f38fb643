/**
 * Internal. The topology engine: the DE-9IM matrix of two shapes, and tests of it.
 *
 * <p>It imports the packages up to {@code locate}.
 */
@NullMarked
package dev.terrella.sphere.relate;

import org.jspecify.annotations.NullMarked;
