/** Internal. Turns Calcite's algebra into steps, and hands the engine all that it can do. */
@NullMarked
package dev.terrella.sql.plan;

import org.jspecify.annotations.NullMarked;
