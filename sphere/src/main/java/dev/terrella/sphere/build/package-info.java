/** Internal. Reads JTS geometries as shapes, by the rules for what a shape means. */
@NullMarked
package dev.terrella.sphere.build;

import org.jspecify.annotations.NullMarked;
