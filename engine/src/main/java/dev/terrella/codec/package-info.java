/** Internal. The bytes of ids, property values and property names. */
@NullMarked
package dev.terrella.codec;

import org.jspecify.annotations.NullMarked;
