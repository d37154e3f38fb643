/**
 * Internal: which columns of a table hold its coordinates, and the position that a row gives. Knows
 * names and cells, and no format.
 */
@NullMarked
package dev.terrella.formats.columns;

import org.jspecify.annotations.NullMarked;
