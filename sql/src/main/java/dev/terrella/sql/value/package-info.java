/**
 * Internal. SQL's types and values: what they are, how they compare and how one becomes another. It
 * knows nothing of Calcite.
 */
@NullMarked
package dev.terrella.sql.value;

import org.jspecify.annotations.NullMarked;
