package dev.terrella.server.http;

import dev.terrella.Database;
import dev.terrella.TerrellaException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.URI;
import java.util.EnumSet;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.http.UriCompliance.Violation;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** Starts and stops Jetty. */
public final class Listener {
  /** For what needs no turn: the page's files, refusals, and Jetty's own work. */
  private static final int SPARE_THREADS = 32;

  /** A name or an id may hold any character, and no path leads to a file. */
  private static final UriCompliance ANY_NAME =
      UriCompliance.from(
          EnumSet.of(
              Violation.AMBIGUOUS_PATH_SEGMENT,
              Violation.AMBIGUOUS_EMPTY_SEGMENT,
              Violation.AMBIGUOUS_PATH_SEPARATOR,
              Violation.AMBIGUOUS_PATH_ENCODING,
              Violation.SUSPICIOUS_PATH_CHARACTERS));

  private final Admission admission = new Admission();
  private final Server jetty;
  private final ServerConnector connector;
  private final boolean exposed;
  private final URI uri;

  public Listener(Database database, Settings settings, Exchange.Routes routes) {
    QueuedThreadPool threads =
        new QueuedThreadPool(Limits.RUNNING + Limits.WAITING + SPARE_THREADS);
    threads.setName("terrella-server");
    jetty = new Server(threads);
    connector = new ServerConnector(jetty, new HttpConnectionFactory(configuration()));
    connector.setPort(settings.port());
    connector.setIdleTimeout(Limits.IDLE.toMillis());
    connector.setAcceptQueueSize(Limits.CONNECTIONS);
    jetty.addConnector(connector);
    jetty.addBean(new NetworkConnectionLimit(Limits.CONNECTIONS, jetty));
    jetty.setErrorHandler(Dispatcher::handleError);
    try {
      InetAddress address = InetAddress.getByName(settings.host());
      exposed = !address.isLoopbackAddress();
      String host = inUri(address.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : address);
      Guard guard = new Guard(settings, host, exposed);
      jetty.setHandler(new Dispatcher(database, settings.timeLimit(), guard, admission, routes));
      connector.setHost(address.getHostAddress());
      jetty.start();
      uri = URI.create("http://" + host + ":" + connector.getLocalPort() + "/");
    } catch (Exception e) {
      close();
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new TerrellaException(
          "cannot listen on "
              + settings.host()
              + " port "
              + settings.port()
              + ": "
              + cause.getMessage(),
          e);
    }
  }

  private static HttpConfiguration configuration() {
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    http.setRequestHeaderSize(Limits.HEAD_BYTES);
    http.setUriCompliance(ANY_NAME);
    return http;
  }

  private static String inUri(InetAddress address) {
    if (address instanceof Inet6Address) {
      return address.isLoopbackAddress() ? "[::1]" : "[" + address.getHostAddress() + "]";
    }
    return address.getHostAddress();
  }

  public URI uri() {
    return uri;
  }

  public boolean isExposed() {
    return exposed;
  }

  /** The queries end as their sockets close, before the pool would interrupt their threads. */
  public void close() {
    try {
      connector.stop();
      admission.close();
      jetty.stop();
    } catch (InterruptedException e) {
      close();
      Thread.currentThread().interrupt();
    } catch (Exception e) {
      throw new TerrellaException("cannot stop the server: " + e.getMessage(), e);
    }
  }
}
