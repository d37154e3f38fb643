/** Writes rows as a folder of databases. */
@NullMarked
package dev.terrella.spark.write;

import org.jspecify.annotations.NullMarked;
