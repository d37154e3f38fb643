/** Internal: coordinate reference systems, and the way from each to longitude and latitude. */
@NullMarked
package dev.terrella.formats.crs;

import org.jspecify.annotations.NullMarked;
