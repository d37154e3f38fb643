package dev.terrella.load;

import dev.terrella.FeatureSource;
import java.util.List;

/** Sources to be closed together: all of them, even if one fails to close. */
public record Sources(List<FeatureSource> all) implements AutoCloseable {
  @Override
  public void close() {
    RuntimeException failure = null;
    for (FeatureSource source : all) {
      try {
        source.close();
      } catch (RuntimeException e) {
        if (failure == null) {
          failure = e;
        } else {
          failure.addSuppressed(e);
        }
      }
    }
    if (failure != null) {
      throw failure;
    }
  }
}
