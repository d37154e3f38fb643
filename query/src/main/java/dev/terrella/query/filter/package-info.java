/**
 * Internal. The three filters: the primary one on boxes, the interior-circle filter, and the exact
 * one. The second may answer "unsure", and never answers wrongly. None decides when it pays.
 *
 * <p>Imports {@code table} and {@code question}.
 */
@NullMarked
package dev.terrella.query.filter;

import org.jspecify.annotations.NullMarked;
