/**
 * Internal. Reads JTS geometries as shapes, by the rules for what a shape means.
 *
 * <p>It imports the packages up to {@code locate}.
 */
@NullMarked
package dev.terrella.sphere.build;

import org.jspecify.annotations.NullMarked;
