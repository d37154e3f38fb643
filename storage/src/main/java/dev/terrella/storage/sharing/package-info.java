/**
 * Internal. How threads and processes share a database: the writer's turns and shared syncs, the
 * commits that readers hold back, and a reader that follows another process. Imports {@code
 * commit}, {@code page} and {@code file}.
 */
@NullMarked
package dev.terrella.storage.sharing;

import org.jspecify.annotations.NullMarked;
