package dev.terrella.formats.geojson;

import dev.terrella.Feature;
import org.jspecify.annotations.Nullable;

/** A feature that starts on a line, or why there is none. */
record Row(long line, @Nullable Feature feature, @Nullable RuntimeException failure) {}
