package dev.terrella;

/** The file is not a Terrella database, or has a newer format. It is left untouched. */
public final class UnknownFormatException extends TerrellaException {
  private static final long serialVersionUID = 1;

  UnknownFormatException(String message, Throwable cause) {
    super(message, cause);
  }
}
