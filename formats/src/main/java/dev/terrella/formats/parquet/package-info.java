/** Internal: GeoParquet, read one page of each column at a time. */
@NullMarked
package dev.terrella.formats.parquet;

import org.jspecify.annotations.NullMarked;
