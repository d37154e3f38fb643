package dev.terrella.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.Database;
import dev.terrella.InvalidDataException;
import dev.terrella.server.json.Json;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;

/** Leads each request past the guard to the routes, and turns whatever goes wrong into a reply. */
final class Dispatcher extends Handler.Abstract {
  private final Database database;
  private final Duration timeLimit;
  private final Guard guard;
  private final Admission admission;
  private final Exchange.Routes routes;

  Dispatcher(
      Database database,
      Duration timeLimit,
      Guard guard,
      Admission admission,
      Exchange.Routes routes) {
    this.database = database;
    this.timeLimit = timeLimit;
    this.guard = guard;
    this.admission = admission;
    this.routes = routes;
  }

  @Override
  public boolean handle(Request request, Response response, Callback done) {
    Admission.Ticket ticket = admission.ticket();
    Exchange exchange = new Exchange(request, response, database, ticket, timeLimit);
    try (ticket) {
      Guard.protect(response.getHeaders());
      guard.check(request, response.getHeaders());
      answer(request, response, exchange);
    } catch (IOException | RuntimeException | OutOfMemoryError failure) {
      Refusal refusal = refusal(failure);
      if (response.isCommitted()) {
        // The connection breaks, so that the client cannot take a part for the whole.
        done.failed(failure);
      } else {
        send(refusal, response, exchange.ending(done));
      }
      return true;
    }
    exchange.finish(done);
    return true;
  }

  private void answer(Request request, Response response, Exchange exchange) throws IOException {
    if (request.getMethod().equals("OPTIONS")) {
      response.setStatus(HttpStatus.NO_CONTENT_204);
      exchange.header("Allow", "GET, HEAD, OPTIONS");
      return;
    }
    try {
      routes.answer(exchange);
    } finally {
      exchange.release();
    }
  }

  private Refusal refusal(Throwable failure) {
    if (failure instanceof Refusal refusal) {
      return refusal;
    } else if (failure instanceof CancellationException) {
      return Refusal.unavailable(
          "the query was stopped at its time limit of " + timeLimit.toMillis() / 1000.0 + " s");
    } else if (failure instanceof IllegalArgumentException
        || failure instanceof InvalidDataException) {
      return Refusal.badRequest(String.valueOf(failure.getMessage()));
    } else if (failure instanceof IOException) {
      return Refusal.badRequest("the request was cut short, or is not UTF-8");
    }
    System.getLogger("dev.terrella.server")
        .log(System.Logger.Level.ERROR, "a request failed", failure);
    return failure instanceof OutOfMemoryError
        ? Refusal.unavailable("the server is out of memory")
        : new Refusal(HttpStatus.INTERNAL_SERVER_ERROR_500, "the server failed; its log says why");
  }

  /** Answers what Jetty itself turns away, such as a request that is too long. */
  static boolean handleError(Request request, Response response, Callback done) {
    int status = response.getStatus();
    boolean tooLong =
        status == HttpStatus.URI_TOO_LONG_414
            || status == HttpStatus.REQUEST_HEADER_FIELDS_TOO_LARGE_431;
    String description =
        tooLong
            ? "the address and headers are over the limit of " + (Limits.HEAD_BYTES >> 10) + " KB"
            : status < HttpStatus.INTERNAL_SERVER_ERROR_500
                ? String.valueOf(request.getAttribute(ErrorHandler.ERROR_MESSAGE))
                : "the server failed";
    Guard.protect(response.getHeaders());
    send(new Refusal(status, description), response, done);
    return true;
  }

  private static void send(Refusal refusal, Response response, Callback done) {
    response.setStatus(refusal.status);
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, Json.TYPE).remove("Content-Disposition");
    if (refusal.status == HttpStatus.SERVICE_UNAVAILABLE_503) {
      response.getHeaders().put(HttpHeader.RETRY_AFTER, 1);
    }
    response.write(true, ByteBuffer.wrap(refusal.json().getBytes(UTF_8)), done);
  }
}
