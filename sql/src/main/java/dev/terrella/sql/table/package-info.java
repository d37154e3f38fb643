/**
 * Internal. A layer as a table: its columns and their types, and a feature as a row. It knows
 * nothing of Calcite.
 */
@NullMarked
package dev.terrella.sql.table;

import org.jspecify.annotations.NullMarked;
