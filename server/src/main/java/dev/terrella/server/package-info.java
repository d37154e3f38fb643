/**
 * Serves a database on the web. Start at {@link dev.terrella.server.FeatureServer}.
 *
 * <p>Subpackages are internal and may change in any release.
 */
@NullMarked
package dev.terrella.server;

import org.jspecify.annotations.NullMarked;
