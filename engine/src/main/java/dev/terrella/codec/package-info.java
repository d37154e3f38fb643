/**
 * Internal. The bytes of ids, property values and property names. It touches no other package of
 * the engine.
 */
@NullMarked
package dev.terrella.codec;

import org.jspecify.annotations.NullMarked;
