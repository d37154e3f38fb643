/** Reads a layer as a table, and hands the engine all that it can answer. */
@NullMarked
package dev.terrella.spark.read;

import org.jspecify.annotations.NullMarked;
