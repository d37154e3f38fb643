/** Internal. Draws a query as SVG, on an orthographic globe. */
@NullMarked
package dev.terrella.formats.map;

import org.jspecify.annotations.NullMarked;
