/**
 * Internal. Properties that the readers of tables make, and that a feature holds without a copy. It
 * lies under the API's values, and may touch nothing.
 */
@NullMarked
package dev.terrella.row;

import org.jspecify.annotations.NullMarked;
