/**
 * SQL for a Terrella database, through JDBC. The URL is {@code jdbc:terrella:PATH}. The packages
 * below this one are internal.
 */
@NullMarked
package dev.terrella.sql;

import org.jspecify.annotations.NullMarked;
