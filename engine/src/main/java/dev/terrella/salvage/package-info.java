/**
 * Internal. Copies what is left of a damaged database into a new one. It may touch {@code load},
 * {@code write}, {@code index}, {@code layer} and {@code codec}.
 */
@NullMarked
package dev.terrella.salvage;

import org.jspecify.annotations.NullMarked;
