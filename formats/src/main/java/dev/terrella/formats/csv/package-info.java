/** Internal: delimited text (RFC 4180), as people and spreadsheets save it. */
@NullMarked
package dev.terrella.formats.csv;

import org.jspecify.annotations.NullMarked;
