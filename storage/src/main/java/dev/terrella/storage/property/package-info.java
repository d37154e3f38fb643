/**
 * Internal. Property indexes: from a value to the ids that may have it, in Chronicle Map.
 *
 * <p>An index is derived data, and only ever grows until it is rebuilt. So it has every id that
 * matches in any commit since it was built, and perhaps others: the caller checks each hit against
 * its snapshot. No failure here fails a query or a commit.
 *
 * <p>Imports the store and its snapshots, {@code btree} and {@code sort}. Only this package touches
 * Chronicle Map.
 */
@NullMarked
package dev.terrella.storage.property;

import org.jspecify.annotations.NullMarked;
