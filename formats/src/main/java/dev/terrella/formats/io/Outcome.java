package dev.terrella.formats.io;

import dev.terrella.Feature;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The feature at a position, or why there is none. */
public record Outcome(
    long position, @Nullable Feature feature, @Nullable RuntimeException failure) {
  public Feature featureOrThrow() {
    if (failure != null) {
      throw failure;
    }
    return Objects.requireNonNull(feature);
  }
}
