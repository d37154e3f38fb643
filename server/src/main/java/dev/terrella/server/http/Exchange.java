package dev.terrella.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.Database;
import dev.terrella.Feature;
import dev.terrella.FeatureId;
import dev.terrella.Layer;
import dev.terrella.NoSuchLayerException;
import dev.terrella.Snapshot;
import dev.terrella.Spelling;
import dev.terrella.server.json.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** One request and its reply, with the one commit that it reads. For one thread. */
public final class Exchange {
  /** Answers requests. */
  public interface Routes {
    void answer(Exchange exchange) throws IOException;
  }

  private final Request request;
  private final Response response;
  private final Database database;
  private final Admission.Ticket ticket;
  private final EndPoint client;
  private final Watch watch;
  private final Body body;
  private @Nullable List<String> path;
  private @Nullable Parameters query;
  private @Nullable Snapshot snapshot;

  Exchange(
      Request request,
      Response response,
      Database database,
      Admission.Ticket ticket,
      Duration timeLimit) {
    this.request = request;
    this.response = response;
    this.database = database;
    this.ticket = ticket;
    client = request.getConnectionMetaData().getConnection().getEndPoint();
    watch = new Watch(client, timeLimit);
    body = new Body(response, watch::restart);
  }

  /** Returns the path's decoded segments, of which the root has none. They name no file. */
  public List<String> path() {
    if (path == null) {
      path = new ArrayList<>();
      for (String segment : request.getHttpURI().getPath().split("/", -1)) {
        if (!segment.isEmpty()) {
          path.add(URLDecoder.decode(segment.replace("+", "%2B"), UTF_8));
        }
      }
    }
    return path;
  }

  /** Returns the server's address as the client knows it, with no slash at the end. */
  public String root() {
    boolean proxied = "https".equals(request.getHeaders().get(HttpHeader.X_FORWARDED_PROTO));
    return (proxied ? "https://" : "http://") + request.getHttpURI().getAuthority();
  }

  /** Returns the parameters of a GET or a HEAD, and refuses any other method. */
  public Parameters query() {
    if (query == null) {
      requireMethod("GET", "HEAD");
      query = new Parameters(request.getHttpURI().getQuery());
    }
    return query;
  }

  /** Reads the form of a POST, and refuses any other method. */
  public Parameters form() throws IOException {
    requireMethod("POST");
    long length = request.getLength();
    if (length < 0) {
      throw new Refusal(HttpStatus.LENGTH_REQUIRED_411, "a form needs a Content-Length");
    } else if (length > Limits.BODY_BYTES) {
      throw new Refusal(
          HttpStatus.PAYLOAD_TOO_LARGE_413,
          "the request is over the limit of " + (Limits.BODY_BYTES >> 20) + " MB");
    }
    ticket.reserveBody((int) length);
    return new Parameters(Content.Source.asString(request, UTF_8));
  }

  private void requireMethod(String... allowed) {
    if (!Arrays.asList(allowed).contains(request.getMethod())) {
      header("Allow", String.join(", ", allowed));
      throw new Refusal(
          HttpStatus.METHOD_NOT_ALLOWED_405, "this takes " + allowed[0] + ", and nothing writes");
    }
  }

  /** Tells whether {@code f} or else the Accept header puts HTML before JSON, as a browser does. */
  public boolean prefersHtml() {
    header("Vary", "Accept");
    if (query().get("f") != null) {
      return query().choice("f", List.of("json", "html")).equals("html");
    }
    // Java's own client also puts HTML first, in a list that no browser sends.
    String accept = request.getHeaders().get(HttpHeader.ACCEPT);
    return accept != null
        && !accept.startsWith("text/html, image/gif, image/jpeg,")
        && request.getHeaders().getQualityCSV(HttpHeader.ACCEPT).stream()
            .filter(type -> type.contains("json") || type.startsWith("text/html"))
            .findFirst()
            .orElse("")
            .startsWith("text/html");
  }

  /**
   * Waits for a turn to work, and returns the latest commit, which is held until the reply ends.
   */
  public Snapshot snapshot() {
    if (snapshot == null) {
      ticket.awaitTurn();
      watch.restart();
      snapshot = database.snapshot();
    }
    return snapshot;
  }

  /** Returns a layer of the snapshot, whose queries end with the time limit or the client. */
  public Layer layer(String name) {
    try {
      return snapshot().layer(name).stoppedBy(watch);
    } catch (NoSuchLayerException absent) {
      // The engine's words may name the file.
      throw Refusal.notFound(
          "there is no layer '" + name + "'" + Spelling.hint(snapshot().layerNames(), name));
    }
  }

  /** An address cannot tell the id 7 from "7", so the string is taken if the integer is absent. */
  public Feature feature(Layer layer, String id) {
    return layer
        .get(FeatureId.parse(id))
        .or(() -> layer.get(FeatureId.of(id)))
        .orElseThrow(() -> Refusal.notFound(layer.name() + " has no feature '" + id + "'"));
  }

  /** Ends the request if its time is up or its client has gone: for long work between queries. */
  public void checkStop() {
    if (watch.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  public void header(String name, String value) {
    response.getHeaders().add(name, value);
  }

  /** Starts the reply. */
  public OutputStream reply(String type) {
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, type);
    return body;
  }

  public void replyJson(String type, Object document) throws IOException {
    reply(type).write(Json.text(document).getBytes(UTF_8));
  }

  void release() {
    if (snapshot != null) {
      snapshot.close();
    }
  }

  /** Returns what ends the exchange, and with it a connection that cannot be used again. */
  Callback ending(Callback done) {
    return watch.tookInput() ? Callback.from(client::close, done) : done;
  }

  void finish(Callback done) {
    body.finish(ending(done));
  }
}
