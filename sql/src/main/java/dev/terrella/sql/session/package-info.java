/**
 * Internal. What a connection does: shares the file, keeps a transaction, and runs each command.
 */
@NullMarked
package dev.terrella.sql.session;

import org.jspecify.annotations.NullMarked;
