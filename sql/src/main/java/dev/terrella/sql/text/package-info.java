/**
 * Internal. A statement as text: its tokens, which command it is, and its queries respelled for
 * Calcite's parser.
 */
@NullMarked
package dev.terrella.sql.text;

import org.jspecify.annotations.NullMarked;
