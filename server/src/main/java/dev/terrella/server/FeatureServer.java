package dev.terrella.server;

import dev.terrella.Database;
import dev.terrella.server.features.FeaturesApi;
import dev.terrella.server.globe.Globe;
import dev.terrella.server.http.Listener;
import dev.terrella.server.http.Settings;
import java.net.URI;
import java.time.Duration;
import java.util.List;

/**
 * Serves a database, read-only, as OGC API - Features and as a globe to explore. Thread-safe.
 *
 * <pre>{@code
 * try (FeatureServer server = FeatureServer.start(db, FeatureServer.Options.DEFAULT)) {
 *   System.out.println(server.uri());
 * }
 * }</pre>
 */
public final class FeatureServer implements AutoCloseable {
  /** Where a server listens, and whom it answers. Immutable: each method returns a new one. */
  public static final class Options {
    /** Port 8080 on loopback, for no other site's pages, with 30 seconds for a query. */
    public static final Options DEFAULT =
        new Options("127.0.0.1", 8080, List.of(), List.of(), Duration.ofSeconds(30));

    private final Settings settings;

    private Options(
        String host, int port, List<String> names, List<String> origins, Duration timeLimit) {
      settings = new Settings(host, port, names, origins, timeLimit);
    }

    /** Listens on another address. Whoever can reach it can read everything, with no login. */
    public Options withHost(String address) {
      Settings old = settings;
      return new Options(address, old.port(), old.names(), old.origins(), old.timeLimit());
    }

    /** Listens on another port, or for 0 on any that is free. */
    public Options withPort(int port) {
      Settings old = settings;
      return new Options(old.host(), port, old.names(), old.origins(), old.timeLimit());
    }

    /** Also answers requests that call the server by these names, such as a proxy's. */
    public Options withAllowedHosts(List<String> names) {
      Settings old = settings;
      return new Options(old.host(), old.port(), names, old.origins(), old.timeLimit());
    }

    /** Lets pages read the API from these origins, such as {@code https://example.org} or "*". */
    public Options withAllowedOrigins(List<String> origins) {
      Settings old = settings;
      return new Options(old.host(), old.port(), old.names(), origins, old.timeLimit());
    }

    /** Sets how long a query may work without sending anything. */
    public Options withTimeLimit(Duration limit) {
      Settings old = settings;
      return new Options(old.host(), old.port(), old.names(), old.origins(), limit);
    }
  }

  private final Listener listener;

  private FeatureServer(Listener listener) {
    this.listener = listener;
  }

  /**
   * Starts to serve. Each request reads the latest commit. Close the server before the database.
   *
   * @throws dev.terrella.TerrellaException if it cannot listen there
   */
  public static FeatureServer start(Database database, Options options) {
    String name = String.valueOf(database.path().getFileName());
    Globe globe = new Globe(name);
    FeaturesApi api = new FeaturesApi(name);
    return new FeatureServer(
        new Listener(
            database,
            options.settings,
            exchange -> {
              if (!globe.answer(exchange)) {
                api.answer(exchange);
              }
            }));
  }

  /** Returns the address of the page, which is also the API's root. */
  public URI uri() {
    return listener.uri();
  }

  /** Tells whether other machines may reach it. */
  public boolean isExposed() {
    return listener.isExposed();
  }

  /** Ends every request, and stops listening. The database stays open. */
  @Override
  public void close() {
    listener.close();
  }
}
