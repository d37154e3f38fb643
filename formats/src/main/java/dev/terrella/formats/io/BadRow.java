package dev.terrella.formats.io;

/** One row is invalid, and the next can still be read. Whoever catches this adds the place. */
public final class BadRow extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadRow(String reason) {
    super(reason);
  }
}
