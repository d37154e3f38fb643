package dev.terrella;

import java.time.Duration;

/** What a load did. Immutable. */
public final class LoadSummary {
  private final long loaded;
  private final long skipped;
  private final long withoutGeometry;
  private final long layerSize;
  private final Duration elapsed;

  LoadSummary(long loaded, long skipped, long withoutGeometry, long layerSize, Duration elapsed) {
    this.loaded = loaded;
    this.skipped = skipped;
    this.withoutGeometry = withoutGeometry;
    this.layerSize = layerSize;
    this.elapsed = elapsed;
  }

  /** Returns the number of features added. */
  public long loaded() {
    return loaded;
  }

  /** Returns the number of bad rows left out. */
  public long skipped() {
    return skipped;
  }

  /** Returns how many of the features added have a null or an empty geometry. */
  public long withoutGeometry() {
    return withoutGeometry;
  }

  /** Returns the number of features in the layer after the load. */
  public long layerSize() {
    return layerSize;
  }

  /** Returns the time from the first read to the durable commit. */
  public Duration elapsed() {
    return elapsed;
  }

  @Override
  public String toString() {
    return loaded
        + " loaded ("
        + withoutGeometry
        + " without geometry), "
        + skipped
        + " skipped, "
        + layerSize
        + " in the layer";
  }
}
