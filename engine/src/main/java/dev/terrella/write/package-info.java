/**
 * Internal. The one open change to a database, and its edits to layers. It may touch {@code index},
 * {@code layer} and {@code codec}.
 */
@NullMarked
package dev.terrella.write;

import org.jspecify.annotations.NullMarked;
