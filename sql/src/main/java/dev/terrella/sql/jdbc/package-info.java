/** Internal. JDBC's interfaces over a session. */
@NullMarked
package dev.terrella.sql.jdbc;

import org.jspecify.annotations.NullMarked;
