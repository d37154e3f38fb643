package dev.terrella.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.Feature;
import java.io.IOException;
import java.io.OutputStream;

/** A writer that appends text, which goes out as UTF-8 in large pieces. */
public abstract class TextWriter implements FeatureWriter {
  private static final int FLUSH_CHARS = 1 << 15;

  protected final StringBuilder text = new StringBuilder();
  private final OutputStream out;

  protected TextWriter(OutputStream out) {
    this.out = out;
  }

  /** Appends a feature to {@link #text}. */
  protected abstract void append(Feature feature);

  @Override
  public final void write(Feature feature) throws IOException {
    append(feature);
    if (text.length() >= FLUSH_CHARS) {
      drain();
    }
  }

  @Override
  public void finish() throws IOException {
    drain();
    out.flush();
  }

  private void drain() throws IOException {
    out.write(text.toString().getBytes(UTF_8));
    text.setLength(0);
  }
}
