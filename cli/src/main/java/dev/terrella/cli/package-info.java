/** Internal: the {@code terrella} command. It parses arguments, calls the public API and prints. */
@NullMarked
package dev.terrella.cli;

import org.jspecify.annotations.NullMarked;
