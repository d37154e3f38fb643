/**
 * Internal. Sorting in bounded memory, by way of temporary files. Touches no database, and imports
 * only the exception, buffers and waits of {@code file}, and the little-endian buffers of {@code
 * page}.
 */
@NullMarked
package dev.terrella.storage.sort;

import org.jspecify.annotations.NullMarked;
