package dev.terrella.formats.crs;

/** Why a declaration of a coordinate system cannot be used. */
final class UnknownSystem extends RuntimeException {
  private static final long serialVersionUID = 1;

  UnknownSystem(String reason) {
    super(reason);
  }
}
