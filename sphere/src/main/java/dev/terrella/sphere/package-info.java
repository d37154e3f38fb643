/**
 * Internal. Geometry on the globe, exact on the user's longitudes and latitudes.
 *
 * <p>A {@link dev.terrella.sphere.Shape} is chains of {@link dev.terrella.sphere.Edge}s under a
 * tree of {@link dev.terrella.sphere.Patch}es. {@link dev.terrella.sphere.Orientation} is the exact
 * test that everything rests on, and {@link dev.terrella.sphere.Star} describes a shape around any
 * one point.
 */
@NullMarked
package dev.terrella.sphere;

import org.jspecify.annotations.NullMarked;
