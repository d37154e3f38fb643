/**
 * Internal. Indexes of properties: looking values up, and keeping up with commits. It may touch
 * {@code layer} and {@code codec}.
 */
@NullMarked
package dev.terrella.index;

import org.jspecify.annotations.NullMarked;
