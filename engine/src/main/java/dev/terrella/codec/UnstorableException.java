package dev.terrella.codec;

/** A value is of a type that cannot be stored, or is past a limit. */
public final class UnstorableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UnstorableException(String message) {
    super(message);
  }
}
