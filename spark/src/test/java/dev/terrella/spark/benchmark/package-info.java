/** The driver that the benchmark's section {@code spark} submits, for Terrella and Sedona alike. */
@NullMarked
package dev.terrella.spark.benchmark;

import org.jspecify.annotations.NullMarked;
