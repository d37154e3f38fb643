/** Files that pass through a database. */
@NullMarked
package dev.terrella.tests.formats;

import org.jspecify.annotations.NullMarked;
