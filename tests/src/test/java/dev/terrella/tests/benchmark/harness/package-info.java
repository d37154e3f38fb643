/** Timing and reporting. Knows nothing of what is timed. */
@NullMarked
package dev.terrella.tests.benchmark.harness;

import org.jspecify.annotations.NullMarked;
