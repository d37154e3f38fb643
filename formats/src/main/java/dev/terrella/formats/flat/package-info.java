/** Internal: redraws what a geometry means on the globe, for tools that know only the flat map. */
@NullMarked
package dev.terrella.formats.flat;

import org.jspecify.annotations.NullMarked;
