/** Internal: building geometries, and their WKT and WKB. */
@NullMarked
package dev.terrella.formats.geometry;

import org.jspecify.annotations.NullMarked;
