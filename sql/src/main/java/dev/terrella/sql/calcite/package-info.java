/**
 * Internal. Has Calcite parse a query, resolve its names and turn it into relational algebra.
 * Calcite runs nothing.
 */
@NullMarked
package dev.terrella.sql.calcite;

import org.jspecify.annotations.NullMarked;
