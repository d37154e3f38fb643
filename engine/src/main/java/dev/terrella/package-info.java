/**
 * Terrella's public API. Start at {@code Database}.
 *
 * <p>Coordinates are longitude (x), then latitude (y), in degrees. Subpackages other than {@code
 * dev.terrella.formats} are internal and may change in any release.
 */
@NullMarked
package dev.terrella;

import org.jspecify.annotations.NullMarked;
