/** Terrella and its peers, each answering the same questions in its own best way. */
@NullMarked
package dev.terrella.tests.benchmark.engines;

import org.jspecify.annotations.NullMarked;
