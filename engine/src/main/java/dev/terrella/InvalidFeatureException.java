package dev.terrella;

import org.jspecify.annotations.Nullable;

/** One feature or shape is invalid. A {@link FeatureSource} that throws this can go on. */
public final class InvalidFeatureException extends InvalidDataException {
  private static final long serialVersionUID = 1;

  /** Makes an exception with no cause. */
  public InvalidFeatureException(String message) {
    super(message);
  }

  /** Makes an exception with a cause. */
  public InvalidFeatureException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
