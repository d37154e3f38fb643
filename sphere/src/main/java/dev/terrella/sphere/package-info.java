/**
 * Internal. Geometry on the globe, exact on the user's longitudes and latitudes. No I/O.
 *
 * <p>Each package imports only those before it: {@code exact}, {@code shape}, {@code bound}, {@code
 * index}, {@code locate}; then {@code build}, {@code codec} and {@code relate}; then {@code
 * measure}; then {@code figure}.
 */
@NullMarked
package dev.terrella.sphere;

import org.jspecify.annotations.NullMarked;
