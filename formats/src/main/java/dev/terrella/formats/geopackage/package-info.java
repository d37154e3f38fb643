/** Internal: OGC GeoPackage, through SQLite's native library. */
@NullMarked
package dev.terrella.formats.geopackage;

import org.jspecify.annotations.NullMarked;
