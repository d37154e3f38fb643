/**
 * Internal. Shapes as bytes that are used in place. docs/file-format.md gives the layout.
 *
 * <p>It imports the packages up to {@code locate}.
 */
@NullMarked
package dev.terrella.sphere.codec;

import org.jspecify.annotations.NullMarked;
