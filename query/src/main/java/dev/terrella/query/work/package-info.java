/** Internal. Runs jobs on all cores, and hands them back in order. It imports only the JDK. */
@NullMarked
package dev.terrella.query.work;

import org.jspecify.annotations.NullMarked;
