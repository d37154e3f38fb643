package dev.terrella.formats.cql2;

/** What is wrong with a filter, and at which index of its text. */
public final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1;

  public final int at;

  Mistake(int at, String reason) {
    super(reason);
    this.at = at;
  }
}
