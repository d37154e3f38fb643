package dev.terrella;

import org.jspecify.annotations.Nullable;

/** Input is malformed or past a limit. The database is left as it was. */
public class InvalidDataException extends TerrellaException {
  private static final long serialVersionUID = 1;

  /** Makes an exception with no cause. */
  public InvalidDataException(String message) {
    super(message);
  }

  /** Makes an exception with a cause. */
  public InvalidDataException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
