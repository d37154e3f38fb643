/** Writes the replies' JSON. It imports no other package of the server. */
@NullMarked
package dev.terrella.server.json;

import org.jspecify.annotations.NullMarked;
