/**
 * Internal. Points, edges and the exact tests that everything rests on: {@link
 * dev.terrella.sphere.exact.Orientation} above all.
 *
 * <p>It imports no other package.
 */
@NullMarked
package dev.terrella.sphere.exact;

import org.jspecify.annotations.NullMarked;
