/**
 * Internal. The file as the system sees it: its locks, its maps, and every write, sync and rename,
 * which tests can intercept. Knows nothing of what the bytes mean, and imports no other package.
 */
@NullMarked
package dev.terrella.storage.file;

import org.jspecify.annotations.NullMarked;
