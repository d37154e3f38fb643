/**
 * Internal. What makes a commit atomic and durable: its header and catalogue, the order of writes
 * and syncs, recovery, and the draft of a new file. Imports {@code record}, {@code page} and {@code
 * file}.
 */
@NullMarked
package dev.terrella.storage.commit;

import org.jspecify.annotations.NullMarked;
