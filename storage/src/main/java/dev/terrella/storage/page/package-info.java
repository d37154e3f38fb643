/**
 * Internal. Pages and blocks: their checksums, the maps that they are read through, and the space
 * map that says which are free. Imports {@code file}.
 */
@NullMarked
package dev.terrella.storage.page;

import org.jspecify.annotations.NullMarked;
