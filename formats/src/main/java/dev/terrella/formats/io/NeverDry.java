package dev.terrella.formats.io;

import java.io.FilterInputStream;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Always claims that more is available. GZIPInputStream otherwise takes a pause in a pipe between
 * two gzip members for the end, and a channel on a pipe fails when asked.
 */
final class NeverDry extends FilterInputStream {
  NeverDry(@Nullable InputStream in) {
    super(in);
  }

  @Override
  public int available() {
    return 1;
  }
}
