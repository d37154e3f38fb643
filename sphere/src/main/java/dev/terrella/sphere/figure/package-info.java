/**
 * Internal. What a query can be asked about: a shape, a box of parallels, or a circle.
 *
 * <p>It imports any package of the kernel but {@code codec}, and none imports it.
 */
@NullMarked
package dev.terrella.sphere.figure;

import org.jspecify.annotations.NullMarked;
