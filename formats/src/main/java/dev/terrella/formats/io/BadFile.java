package dev.terrella.formats.io;

/** Nothing more can be read from a file. Whoever catches this adds the file's name. */
public final class BadFile extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadFile(String reason) {
    super(reason);
  }
}
