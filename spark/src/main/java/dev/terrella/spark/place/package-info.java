/** Shares rows out among tasks by their place on the globe, for writes and joins alike. */
@NullMarked
package dev.terrella.spark.place;

import org.jspecify.annotations.NullMarked;
