/** Internal: numbers, JSON and the types of columns. */
@NullMarked
package dev.terrella.formats.value;

import org.jspecify.annotations.NullMarked;
