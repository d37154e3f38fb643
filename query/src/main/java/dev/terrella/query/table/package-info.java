/**
 * Internal. A layer's shapes as a query sees them: what an R-tree entry holds, the shape behind it,
 * and what is kept in memory of both.
 *
 * <p>Imports no other package of the module.
 */
@NullMarked
package dev.terrella.query.table;

import org.jspecify.annotations.NullMarked;
