/**
 * Readers and writers of files, as streams of features. Start at {@link
 * dev.terrella.formats.FeatureFiles}.
 *
 * <p>Subpackages are internal and may change in any release.
 */
@NullMarked
package dev.terrella.formats;

import org.jspecify.annotations.NullMarked;
