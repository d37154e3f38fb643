/**
 * Internal. Reads OGC's CQL2. Its text and its JSON become one tree of {@code Syntax}, to which
 * {@code Meaning} gives the engine's conditions.
 */
@NullMarked
package dev.terrella.formats.cql2;

import org.jspecify.annotations.NullMarked;
