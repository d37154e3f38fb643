/**
 * Internal. What property values mean: their kinds, their order, and what can be computed from
 * them. It imports only the JDK.
 */
@NullMarked
package dev.terrella.query.value;

import org.jspecify.annotations.NullMarked;
