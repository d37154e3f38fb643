/**
 * Internal. Writes many features at once: sorts them, finds duplicate ids, and packs the tree. It
 * may touch {@code write}, {@code layer}, {@code pipeline} and {@code codec}.
 */
@NullMarked
package dev.terrella.load;

import org.jspecify.annotations.NullMarked;
