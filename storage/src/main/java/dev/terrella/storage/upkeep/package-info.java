/**
 * Internal. Work on the whole of one commit: checking it, backing it up, and reading what damage
 * has left of it. Imports {@code commit} and the packages below that.
 */
@NullMarked
package dev.terrella.storage.upkeep;

import org.jspecify.annotations.NullMarked;
