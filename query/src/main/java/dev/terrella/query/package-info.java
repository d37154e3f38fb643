/**
 * Internal. Answers queries from an R-tree and the shapes behind it.
 *
 * <p>The planner chains a primary filter on boxes, an intermediate filter of interior circles, and
 * the exact filter. The intermediate filter may answer "unsure", and never answers wrongly.
 */
@NullMarked
package dev.terrella.query;

import org.jspecify.annotations.NullMarked;
