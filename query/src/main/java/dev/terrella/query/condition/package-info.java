/**
 * Internal. The one tree of conditions, which Java's builders, CQL2 and every other door become:
 * how it is built, tested on a record, and read as ranges for an index.
 *
 * <p>Imports {@code value}, {@code question}, and from {@code filter} the prepared window.
 */
@NullMarked
package dev.terrella.query.condition;

import org.jspecify.annotations.NullMarked;
