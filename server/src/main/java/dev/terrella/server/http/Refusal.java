package dev.terrella.server.http;

import dev.terrella.server.json.Json;
import org.eclipse.jetty.http.HttpStatus;

/** Ends a request with a status, and a sentence for whoever sent it. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int status;

  Refusal(int status, String description) {
    super(description, null, false, false);
    this.status = status;
  }

  public static Refusal badRequest(String description) {
    return new Refusal(HttpStatus.BAD_REQUEST_400, description);
  }

  public static Refusal notFound(String description) {
    return new Refusal(HttpStatus.NOT_FOUND_404, description);
  }

  static Refusal unavailable(String description) {
    return new Refusal(HttpStatus.SERVICE_UNAVAILABLE_503, description);
  }

  /** Returns the body that the standard gives an exception. */
  String json() {
    String code = HttpStatus.getMessage(status).replace(" ", "");
    return Json.text(Json.object("code", code, "description", getMessage()));
  }
}
