/**
 * Terrella in Apache Spark. Spark finds both classes by itself, once the jar is on its class path.
 */
@NullMarked
package dev.terrella.spark;

import org.jspecify.annotations.NullMarked;
