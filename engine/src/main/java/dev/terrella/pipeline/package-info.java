/**
 * Internal. Works through an input on all cores, in order and in bounded memory, for the loader and
 * the readers of files. It may touch only {@code query.work}.
 */
@NullMarked
package dev.terrella.pipeline;

import org.jspecify.annotations.NullMarked;
