/**
 * Internal. Runs queries, nearest searches and joins on pinned layers, and streams their results.
 * It may touch {@code index}, {@code layer} and {@code codec}.
 */
@NullMarked
package dev.terrella.read;

import org.jspecify.annotations.NullMarked;
