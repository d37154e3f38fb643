/** Internal. The operators of expressions: functions, casts, logic and subqueries. */
@NullMarked
package dev.terrella.sql.operator;

import org.jspecify.annotations.NullMarked;
