/**
 * Internal. The ways to reach a layer's features other than a search of the R-tree: a scan, and the
 * indexes that the engine offers. It decides nothing.
 *
 * <p>Imports {@code table}, {@code condition} and {@code value}.
 */
@NullMarked
package dev.terrella.query.access;

import org.jspecify.annotations.NullMarked;
