/**
 * Internal. What is asked of each stored shape and the window, and what each filter's finding means
 * for the answer.
 *
 * <p>Imports no other package of the module, and knows nothing of the R-tree.
 */
@NullMarked
package dev.terrella.query.question;

import org.jspecify.annotations.NullMarked;
