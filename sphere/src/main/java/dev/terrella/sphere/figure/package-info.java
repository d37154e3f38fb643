/**
 * Internal. What a query can be asked about: a shape, a box of parallels, or a circle.
 *
 * <p>It imports any package of the kernel before it but {@code codec}.
 */
@NullMarked
package dev.terrella.sphere.figure;

import org.jspecify.annotations.NullMarked;
