/**
 * Internal. Works through an input on all cores, in order and in bounded memory, for the loader and
 * for {@code formats}. It may touch only {@code query.work} and {@code storage}'s sort.
 */
@NullMarked
package dev.terrella.pipeline;

import org.jspecify.annotations.NullMarked;
