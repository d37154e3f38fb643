/**
 * Internal. Boxes, circles and ranges of degrees around vertices and arcs. Every margin errs
 * outward.
 *
 * <p>It imports {@code exact} and {@code shape}.
 */
@NullMarked
package dev.terrella.sphere.bound;

import org.jspecify.annotations.NullMarked;
