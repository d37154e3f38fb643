/**
 * Internal. What a commit holds: the catalogue, a layer at a pinned commit, and a feature's record.
 * It may touch {@code codec}.
 */
@NullMarked
package dev.terrella.layer;

import org.jspecify.annotations.NullMarked;
