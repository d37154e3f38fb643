/** Internal: the sheets of an Excel workbook, as tables. */
@NullMarked
package dev.terrella.formats.xlsx;

import org.jspecify.annotations.NullMarked;
