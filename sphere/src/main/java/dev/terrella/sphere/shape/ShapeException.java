package dev.terrella.sphere.shape;

/** Coordinates that make no shape on the globe. */
public final class ShapeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ShapeException(String message) {
    super(message);
  }
}
