/** Spark's values as Terrella's, and back: shapes, the arguments of functions, and properties. */
@NullMarked
package dev.terrella.spark.value;

import org.jspecify.annotations.NullMarked;
