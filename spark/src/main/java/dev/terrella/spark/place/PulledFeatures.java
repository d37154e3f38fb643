package dev.terrella.spark.place;

import dev.terrella.Feature;
import dev.terrella.FeatureSource;
import dev.terrella.spark.bridge.Pull;
import org.jspecify.annotations.Nullable;

/** Features for a load, as a task makes them. */
public final class PulledFeatures implements FeatureSource {
  private final Pull<Feature> features;
  private final String whose;
  private long count;

  public PulledFeatures(Pull<Feature> features, String whose) {
    this.features = features;
    this.whose = whose;
  }

  @Override
  public @Nullable Feature next() {
    count++;
    return features.next();
  }

  @Override
  public long position() {
    return count;
  }

  @Override
  public String describe(long position) {
    return "row " + position + " of " + whose;
  }

  @Override
  public void close() {}
}
