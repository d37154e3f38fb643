/**
 * Internal. Pairs the shapes of two layers, on all cores.
 *
 * <p>May import every other package of the module. None imports it.
 */
@NullMarked
package dev.terrella.query.join;

import org.jspecify.annotations.NullMarked;
