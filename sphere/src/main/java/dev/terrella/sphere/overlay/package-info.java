/**
 * Internal. Lays shapes over one another. {@link dev.terrella.sphere.overlay.Overlay} trims them,
 * nodes their edges, labels each piece by where it lies in both, and assembles valid {@link
 * dev.terrella.sphere.overlay.Parts}.
 *
 * <p>It imports the packages up to {@code locate}, {@code build} and {@code figure}.
 */
@NullMarked
package dev.terrella.sphere.overlay;

import org.jspecify.annotations.NullMarked;
