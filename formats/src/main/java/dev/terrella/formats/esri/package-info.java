/** Internal: Esri JSON, as ArcGIS and its feature services give a set of features. */
@NullMarked
package dev.terrella.formats.esri;

import org.jspecify.annotations.NullMarked;
