/** Holds the manual to the product. */
@NullMarked
package dev.terrella.tests.docs;

import org.jspecify.annotations.NullMarked;
