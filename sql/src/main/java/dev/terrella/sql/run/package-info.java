/** Internal. What a plan is made of, steps and expressions, and one run of it. */
@NullMarked
package dev.terrella.sql.run;

import org.jspecify.annotations.NullMarked;
