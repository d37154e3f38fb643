/**
 * Internal. Distance, length and area, on WGS84 and on the sphere.
 *
 * <p>It imports the packages up to {@code locate}, and {@code relate}.
 */
@NullMarked
package dev.terrella.sphere.measure;

import org.jspecify.annotations.NullMarked;
