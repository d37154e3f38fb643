package dev.terrella;

import org.jspecify.annotations.Nullable;

/** An operation failed. The message is one line that names the cause and the place. */
public class TerrellaException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes an exception with no cause. */
  public TerrellaException(String message) {
    super(message);
  }

  /** Makes an exception with a cause. */
  public TerrellaException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
