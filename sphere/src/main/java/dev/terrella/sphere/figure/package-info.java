/** Internal. What a query can be asked about: a shape, a box of parallels, or a circle. */
@NullMarked
package dev.terrella.sphere.figure;

import org.jspecify.annotations.NullMarked;
