package dev.terrella.formats.value;

/** Text is not JSON. The reader that throws this stays at the offending byte. */
public final class JsonSyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1;

  JsonSyntaxError(String reason) {
    super(reason);
  }
}
