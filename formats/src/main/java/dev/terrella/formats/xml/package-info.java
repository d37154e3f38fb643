/** Internal: KML and GPX, on a cursor over XML that resolves no entity and fetches nothing. */
@NullMarked
package dev.terrella.formats.xml;

import org.jspecify.annotations.NullMarked;
