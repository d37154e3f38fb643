/** Internal: GeoJSON (RFC 7946) and its sequences (RFC 8142). */
@NullMarked
package dev.terrella.formats.geojson;

import org.jspecify.annotations.NullMarked;
