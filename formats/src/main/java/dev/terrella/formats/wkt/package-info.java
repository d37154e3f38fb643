/** Internal: files of well-known text. */
@NullMarked
package dev.terrella.formats.wkt;

import org.jspecify.annotations.NullMarked;
