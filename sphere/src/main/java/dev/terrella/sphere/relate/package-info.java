/** Internal. The topology engine: the DE-9IM matrix of two shapes, and tests of it. */
@NullMarked
package dev.terrella.sphere.relate;

import org.jspecify.annotations.NullMarked;
