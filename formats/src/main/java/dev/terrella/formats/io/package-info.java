/** Internal: what every reader needs: input, limits, notices and errors that name their place. */
@NullMarked
package dev.terrella.formats.io;

import org.jspecify.annotations.NullMarked;
