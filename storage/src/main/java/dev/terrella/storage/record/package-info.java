/**
 * Internal. Records of any size, in extents of pages, and the table that counts their live bytes.
 * Imports {@code btree}, {@code page} and {@code file}.
 */
@NullMarked
package dev.terrella.storage.record;

import org.jspecify.annotations.NullMarked;
