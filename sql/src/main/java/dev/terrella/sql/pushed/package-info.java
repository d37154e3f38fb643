/** Internal. The steps that the engine does, and SQL's conditions as the engine's. */
@NullMarked
package dev.terrella.sql.pushed;

import org.jspecify.annotations.NullMarked;
