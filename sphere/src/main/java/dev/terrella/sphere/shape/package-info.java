/**
 * Internal. What a shape is: chains of vertices, the rules that it was read by, and the words for
 * where something lies in it.
 *
 * <p>It imports only {@code exact}.
 */
@NullMarked
package dev.terrella.sphere.shape;

import org.jspecify.annotations.NullMarked;
