/**
 * Spatial joins. One side is loaded into databases, and each row of the other probes them: one that
 * is broadcast, or one for each cell of the globe.
 */
@NullMarked
package dev.terrella.spark.join;

import org.jspecify.annotations.NullMarked;
