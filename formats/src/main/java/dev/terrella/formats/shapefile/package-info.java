/** Internal: Esri Shapefiles, with their dBASE tables. */
@NullMarked
package dev.terrella.formats.shapefile;

import org.jspecify.annotations.NullMarked;
