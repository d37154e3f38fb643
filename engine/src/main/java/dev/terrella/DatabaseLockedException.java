package dev.terrella;

/** The file is open elsewhere, and either that use or this one is for writing. */
public final class DatabaseLockedException extends TerrellaException {
  private static final long serialVersionUID = 1;

  DatabaseLockedException(String message, Throwable cause) {
    super(message, cause);
  }
}
