/** The benchmark's sections, each of which prints its tables. See docs/performance.md. */
@NullMarked
package dev.terrella.tests.benchmark;

import org.jspecify.annotations.NullMarked;
