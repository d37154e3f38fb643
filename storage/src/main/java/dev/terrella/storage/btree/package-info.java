/**
 * Internal. A copy-on-write B+tree from byte strings to longs, on pages. It serves the id indexes
 * and the extent table. Imports {@code page}.
 */
@NullMarked
package dev.terrella.storage.btree;

import org.jspecify.annotations.NullMarked;
