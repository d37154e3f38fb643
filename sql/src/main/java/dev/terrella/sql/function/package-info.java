/**
 * Internal. Every function, operator and aggregate that a statement may call, as one table. Nothing
 * else can be called. It knows nothing of Calcite, and Spark uses it too.
 */
@NullMarked
package dev.terrella.sql.function;

import org.jspecify.annotations.NullMarked;
