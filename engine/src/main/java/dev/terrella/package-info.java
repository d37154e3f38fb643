/**
 * Terrella's public API. Start at {@code Database}.
 *
 * <p>Coordinates are longitude (x), then latitude (y), in degrees. Subpackages other than {@code
 * dev.terrella.formats} are internal and may change in any release.
 *
 * <p>The four handles ({@code Database}, {@code Snapshot}, {@code Layer} and {@code Transaction})
 * pass each call down to those packages, which see only the plain values here, and never a handle.
 */
@NullMarked
package dev.terrella;

import org.jspecify.annotations.NullMarked;
