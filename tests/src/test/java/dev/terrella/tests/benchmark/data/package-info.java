/** The real data sets, and the inputs that are made from them. */
@NullMarked
package dev.terrella.tests.benchmark.data;

import org.jspecify.annotations.NullMarked;
