/**
 * Internal. Work on the whole of one commit: checking it and backing it up. Imports {@code commit}
 * and the packages below that.
 */
@NullMarked
package dev.terrella.storage.upkeep;

import org.jspecify.annotations.NullMarked;
