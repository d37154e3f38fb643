/** Internal. The steps of a plan that work on rows, for what the engine does not do. */
@NullMarked
package dev.terrella.sql.step;

import org.jspecify.annotations.NullMarked;
