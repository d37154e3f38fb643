package dev.terrella;

/** The database has no layer of the given name. The message lists those that it has. */
public final class NoSuchLayerException extends TerrellaException {
  private static final long serialVersionUID = 1;

  NoSuchLayerException(String message) {
    super(message);
  }
}
