/**
 * Internal: makes features of rows of text, as people lay them out in CSV and in spreadsheets. It
 * finds the header and each column's type, and knows no file's syntax.
 */
@NullMarked
package dev.terrella.formats.table;

import org.jspecify.annotations.NullMarked;
