/**
 * Internal. Tells {@code formats}, which may not import the kernel, what a geometry means on the
 * globe, so that no rule is written twice.
 *
 * <p>It imports only {@code sphere}.
 */
@NullMarked
package dev.terrella.outline;

import org.jspecify.annotations.NullMarked;
