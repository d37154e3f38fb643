/**
 * Internal. A shape's edge index, a tree of {@link dev.terrella.sphere.index.Patch}es, and the
 * searches that need only edges: where they meet, and how near they come. It knows no inside or
 * outside.
 *
 * <p>It imports {@code exact}, {@code shape} and {@code bound}.
 */
@NullMarked
package dev.terrella.sphere.index;

import org.jspecify.annotations.NullMarked;
