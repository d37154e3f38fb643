/** Internal. The database file: pages, commits and snapshots. Knows no geometry. */
@NullMarked
package dev.terrella.storage;

import org.jspecify.annotations.NullMarked;
