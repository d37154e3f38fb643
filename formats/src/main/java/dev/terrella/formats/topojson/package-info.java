/** Internal: TopoJSON, whose geometries are made of shared arcs. */
@NullMarked
package dev.terrella.formats.topojson;

import org.jspecify.annotations.NullMarked;
