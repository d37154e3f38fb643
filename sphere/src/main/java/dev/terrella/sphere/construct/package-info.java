/**
 * Internal. New shapes from old: buffers, hulls, centres, simpler and denser outlines, and points
 * along and between shapes. Each starts from the valid parts that {@code overlay} gives.
 *
 * <p>It imports any package of the kernel but {@code codec}, and none imports it.
 */
@NullMarked
package dev.terrella.sphere.construct;

import org.jspecify.annotations.NullMarked;
