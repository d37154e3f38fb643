package dev.terrella;

/** A layer that was to be created is already there. It is left as it was. */
public final class LayerExistsException extends TerrellaException {
  private static final long serialVersionUID = 1;

  LayerExistsException(String message) {
    super(message);
  }
}
