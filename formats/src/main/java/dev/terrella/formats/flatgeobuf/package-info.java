/** Internal: FlatGeobuf, version 3. */
@NullMarked
package dev.terrella.formats.flatgeobuf;

import org.jspecify.annotations.NullMarked;
