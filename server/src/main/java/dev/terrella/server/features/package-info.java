/** OGC API - Features, Parts 1 and 3. It may import {@code json} and {@code http}. */
@NullMarked
package dev.terrella.server.features;

import org.jspecify.annotations.NullMarked;
