/**
 * Internal. Work on a whole database: checking, compacting, and creating and dropping indexes. It
 * may touch {@code load}, {@code write}, {@code index}, {@code layer} and {@code codec}.
 */
@NullMarked
package dev.terrella.upkeep;

import org.jspecify.annotations.NullMarked;
