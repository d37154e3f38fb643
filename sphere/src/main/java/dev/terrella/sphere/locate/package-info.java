/**
 * Internal. Point location. A {@link dev.terrella.sphere.locate.Shape} says what it has at any
 * point, by a ray through its edge index, and {@link dev.terrella.sphere.locate.Star} describes it
 * around that point. Which edges are seams, and so a shape's tight box, follow from that.
 *
 * <p>It imports {@code exact}, {@code shape}, {@code bound} and {@code index}.
 */
@NullMarked
package dev.terrella.sphere.locate;

import org.jspecify.annotations.NullMarked;
