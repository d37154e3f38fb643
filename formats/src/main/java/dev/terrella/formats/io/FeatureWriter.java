package dev.terrella.formats.io;

import dev.terrella.Feature;
import java.io.IOException;

/** Writes one file. */
public interface FeatureWriter {
  /**
   * Writes a feature.
   *
   * @throws BadRow if the format cannot hold it
   */
  void write(Feature feature) throws IOException;

  /** Ends the file and flushes it. */
  void finish() throws IOException;
}
